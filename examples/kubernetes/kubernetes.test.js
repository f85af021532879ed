const { parseAllDocuments } = require("yaml");
const { project } = require("../../test/project");

test.each([
  ["dev", 1, "shop/web:latest"],
  ["prod", 4, "shop/web:2.4.1"],
])("%s gets a Deployment and a Service that selects its pods", (env, replicas, image) => {
  const text = project().out(["build", `${__dirname}/shop.yaml.jsx`, "--prop", `env=${env}`]);
  const [deployment, service] = parseAllDocuments(text, { version: "1.1" }).map((document) =>
    document.toJS(),
  );
  const metadata = { name: "web", namespace: `shop-${env}` };
  const variables = [
    { name: "ENVIRONMENT", value: env },
    { name: "DATABASE_URL", valueFrom: { secretKeyRef: { name: "database", key: "url" } } },
  ];
  expect(deployment).toMatchObject({
    kind: "Deployment",
    metadata,
    spec: { replicas, template: { spec: { containers: [{ image, env: variables }] } } },
  });
  expect(service).toMatchObject({ kind: "Service", metadata, spec: { ports: [{ port: 80 }] } });
  expect(service.spec.selector).toEqual(deployment.spec.template.metadata.labels);
});
