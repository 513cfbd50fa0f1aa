FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY rules rules
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -DskipTests -Dallot.archive.skip package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --gid 0 --no-create-home allot \
    && install -d -o 10001 -g 0 -m 770 /data
COPY --from=build /build/target/quarkus-app /app
# A faster start. Where this Java cannot do it, the command says so and the image works without.
RUN java -jar /app/quarkus-run.jar archive-classes || true
# A number, so that Kubernetes can tell that it is not root.
USER 10001
ENV ALLOT_DATA=/data QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=10s --start-period=120s CMD ["bash", "/app/healthcheck"]
# Temurin's own entry point comes first: with USE_SYSTEM_CA_CERTS set, it trusts the certificates in /certificates.
ENTRYPOINT ["/__cacert_entrypoint.sh", "java", "@/app/java.options", "-XX:MaxRAMPercentage=75", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/quarkus-run.jar"]
