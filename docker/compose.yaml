services:
  vitrine:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      VITRINE_URL: ${VITRINE_URL:-http://localhost:8080}
    volumes:
      - data:/data
    restart: unless-stopped

volumes:
  data:
