"use strict";

// The form on an operation's page of the API's documentation.
const form = document.getElementById("try-request");
const [outcome, download, shown] = ["[role=status]", "[download]", "pre"].map((part) => form.querySelector(part));
const MOST_SHOWN = 100000;

async function send() {
    const { token, address, body } = form.elements;
    const response = await fetch(address.value, {
        method: form.dataset.method,
        mode: "same-origin", // The token goes nowhere else.
        headers: { Authorization: `Bearer ${token.value.trim()}`, "Content-Type": "application/json" },
        body: body?.value || undefined,
    });
    const answer = await response.blob();
    URL.revokeObjectURL(download.href);
    download.href = URL.createObjectURL(answer);
    download.download = response.headers.get("Content-Disposition")?.match(/filename="(.+?)"/)?.[1] ?? "";
    download.parentElement.hidden = false;
    if (answer.type === "application/json" && answer.size <= MOST_SHOWN) {
        shown.textContent = JSON.stringify(JSON.parse(await answer.text()), null, 2);
    }
    return `HTTP ${response.status} ${response.statusText}`;
}

let isSending = false;
form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (isSending) return;
    isSending = download.parentElement.hidden = true;
    outcome.textContent = shown.textContent = "";
    outcome.textContent = await send().catch(() => form.dataset.notSent);
    isSending = false;
});
