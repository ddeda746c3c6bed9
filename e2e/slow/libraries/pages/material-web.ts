import sample from '../../../../src/ui/preview/libraries/frame/material-web.ts';

// The sample defines the elements, and adds the two rules that a project gives its page.
sample(document.createElement('div'), 'light');
