# With VITRINE_DOMAIN set, Caddy serves the site there over HTTPS. Without it, the site is at http://localhost:8080.

# The volumes are named after this. It is the name that Compose took from this folder for the sites that already exist,
# which under any other would start empty.
name: docker

services:
  vitrine:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      VITRINE_URL: ${VITRINE_URL:-${VITRINE_DOMAIN:+https://}${VITRINE_DOMAIN:-http://localhost:8080}}
      # The network below, from which Caddy connects, and so does a proxy on the host.
      VITRINE_PROXIES: ${VITRINE_PROXIES:-172.29.84.0/24}
      VITRINE_BACKUP_COPY: ${VITRINE_BACKUP_COPY:-}
    volumes:
      - data:/data
    restart: unless-stopped

  caddy:
    image: caddy:2
    command: caddy reverse-proxy --from ${VITRINE_DOMAIN:-localhost} --to vitrine:8080
    deploy:
      # One with a domain, and none without.
      replicas: 0${VITRINE_DOMAIN:+1}
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - certificates:/data
    restart: unless-stopped

networks:
  default:
    ipam:
      config:
        - subnet: 172.29.84.0/24

volumes:
  data:
  certificates:
