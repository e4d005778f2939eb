// Finds the number that makes the challenge's SHA-256 start with two zero bytes, while the form is being filled in.
const proof = document.getElementById("proof");

async function solve() {
  for (let number = 0; ; number++) {
    const answer = `${proof.dataset.challenge}.${number}`;
    const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(answer));
    if (new Uint16Array(hash)[0] === 0) {
      proof.value = answer;
      return;
    }
  }
}

// Without HTTPS a browser cannot hash. The form is then sent as it is, and the server says what is missing.
let done = false;
const solving = solve().catch(console.error).finally(() => (done = true));

proof.form.addEventListener("submit", async (event) => {
  if (!done) {
    event.preventDefault();
    proof.form.setAttribute("aria-busy", "true");
    await solving;
    proof.form.requestSubmit(event.submitter);
  }
});
