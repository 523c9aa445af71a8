"""The shapes of requests and answers, which also make the OpenAPI description."""
