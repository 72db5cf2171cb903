// The cold-start page with no library, which shows what the browser itself takes.
document.addEventListener('click', ({ target }) => {
  const { children } = target.parentNode;
  children[1].textContent++;
  children[2].hidden = false;
});
