// React alone, for the folder that has React 18.
export default { build: { rolldownOptions: { input: 'react/index.html' } } };
