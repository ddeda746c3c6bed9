export const settingsPanel = (page) => page.getByRole('complementary', { name: 'Theme settings' });

/** Opens each of some sections of the settings, outermost first, unless it is open already. */
export async function openSection(page, ...titles) {
  for (const title of titles) {
    const heading = settingsPanel(page)
      .getByRole('heading')
      .getByRole('button', { name: new RegExp(`^${title}(?! options)`) });
    if ((await heading.getAttribute('aria-expanded')) === 'false') await heading.click();
  }
}
