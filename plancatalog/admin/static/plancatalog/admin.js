"use strict";

// The server acts on a form once, but the browser would show only the second answer,
// and a new token is in the first.
const sent = new Set();
addEventListener("pageshow", () => sent.clear());
addEventListener("submit", (event) => {
    if (event.target.method !== "post") return;
    if (sent.has(event.target)) event.preventDefault();
    sent.add(event.target);
    setTimeout(() => sent.delete(event.target), 10000); // The user may have stopped the request.
});

// Only the content is replaced, so that a file's warnings stay above it.
async function followJob() {
    while (document.querySelector("[data-poll]")) {
        await new Promise((resolve) => setTimeout(resolve, 1000));
        const response = await fetch(location.href).catch(() => null);
        if (response?.redirected) return location.reload();
        if (!response?.ok) continue;
        const page = new DOMParser().parseFromString(await response.text(), "text/html");
        document.getElementById("content").replaceWith(page.getElementById("content"));
    }
}
followJob();
