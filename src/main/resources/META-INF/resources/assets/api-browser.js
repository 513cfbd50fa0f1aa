// Starts Swagger UI. A request made with the session's cookie must carry its form token.
(() => {
  const place = document.getElementById("api-browser");
  SwaggerUIBundle({
    domNode: place,
    url: place.dataset.document,
    validatorUrl: null,
    docExpansion: "none",
    defaultModelsExpandDepth: -1,
    // Colouring an answer of some thousand lines would stall the page.
    syntaxHighlight: false,
    requestInterceptor: (request) => {
      request.headers["X-CSRF-Token"] = place.dataset.csrf;
      return request;
    },
  });
})();
