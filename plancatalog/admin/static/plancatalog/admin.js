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
        const [shown, latest] = [document, page].map((each) => each.getElementById("content"));
        if (latest.querySelector("[data-poll]")) showProgress(shown, latest);
        else showOutcome(shown, latest);
    }
}
followJob();

// A running job's page always has the same parts. They stay in place, and so keep the focus.
function showProgress(shown, latest) {
    for (const [index, part] of [...shown.children].entries()) {
        const latestPart = latest.children[index];
        if (part.innerHTML !== latestPart.innerHTML) part.replaceChildren(...latestPart.childNodes);
    }
}

function showOutcome(shown, latest) {
    const hadFocus = shown.contains(document.activeElement);
    shown.replaceWith(latest);
    if (hadFocus) document.getElementById("content-start").focus();
}

// A new page would forget the chosen file, and the server must not keep it. So a form with a file
// is sent from here, and the answer's form takes the place of the old one around the same input.
async function sendKeepingFile(form, input, submitter) {
    const response = await fetch(form.action, {
        method: "POST",
        body: new FormData(form, submitter),
        headers: { "X-Keeps-File": "1" },
    }).catch(() => null);
    if (response?.status === 204) return location.assign(response.headers.get("Location"));
    if (response?.redirected) return location.assign(response.url);
    const page = new DOMParser().parseFromString((await response?.text()) ?? "", "text/html");
    const newInput = page.getElementById(input.id);
    sent.delete(form);
    form.removeAttribute("aria-busy");
    if (!newInput) {
        const note = form.querySelector("[data-not-sent]");
        note.hidden = false;
        note.lastElementChild.textContent = (page.getElementById("content") ?? page.body).textContent;
        return note.focus();
    }
    const newForm = newInput.form;
    form.replaceWith(newForm);
    newInput.files = input.files;
    document.title = page.title;
    const news = newForm.querySelector("[role=alert]:not([hidden]), [role=status]") ?? newInput;
    news.tabIndex = news === newInput ? 0 : -1;
    news.focus();
}

addEventListener("submit", (event) => {
    const input = event.target.querySelector("input[type=file]");
    if (event.defaultPrevented || !input?.files.length) return;
    event.preventDefault();
    event.target.setAttribute("aria-busy", "true");
    sendKeepingFile(event.target, input, event.submitter);
});

// A keyboard can scroll a wide table only if it can focus it, and not every browser sees to that.
function letKeyboardScroll() {
    for (const box of document.querySelectorAll("main :is(table, .results):not([tabindex])")) {
        if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    }
}
new ResizeObserver(letKeyboardScroll).observe(document.getElementById("content-start"));
