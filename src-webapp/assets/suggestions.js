// A browser compares a datalist with all that an input holds. For several makers or terms, the options are put behind
// the values that have been typed, so that the last one is completed.
for (const input of document.querySelectorAll('.form input[list="makers"], .form input[list$="-terms"]')) {
  const options = [...input.list.options];
  const values = options.map((option) => option.value);
  let shown = '';
  input.addEventListener('input', () => {
    const typed = input.value.match(/^.*; ?/)?.[0] ?? '';
    if (typed !== shown) {
      shown = typed;
      options.forEach((option, at) => { option.value = typed + values[at]; });
    }
  });
}
