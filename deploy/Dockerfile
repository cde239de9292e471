# Build from the project's root: docker build -f deploy/Dockerfile -t postern .
FROM rust:1-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo install --locked --path . --root /out

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 postern \
    && install -d -o postern -m 700 /data
COPY --from=build /out/bin/postern /usr/local/bin/postern
USER postern
ENV POSTERN_DATA_DIR=/data POSTERN_LISTEN=0.0.0.0:8080
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["postern"]
