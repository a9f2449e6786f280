local t = require('helpers')

vim.lsp.enable('ontolens', false)

for index, case in ipairs({
  { 'owl', 'owl-functional', '# Ontology: <a>', '', 'Prefix(:=<http://example.org/>)' },
  { 'owl', 'owl-functional' },
  { 'owl', 'owl-manchester', 'Prefix: : <http://example.org/>' },
  { 'owl', 'turtle', 'PREFIX : <http://example.org/>' },
  { 'owl', 'turtle', '<urn:a> <urn:b> <urn:c> .' },
  { 'owl', 'obo', '! why', 'format-version: 1.2' },
  { 'owl', 'xml', '<?xml version="1.0"?>' },
  { 'owl', 'xml', '<rdf:RDF xmlns:rdf="urn:a">' },
  { 'ttl', 'turtle', '# why', '@prefix : <http://example.org/> .' },
  { 'ttl', 'teraterm', "sendln 'ls'" },
  { 'nt', 'turtle' },
  { 'owx', 'xml' },
}) do
  local name = ('%d.%s'):format(index, case[1])
  vim.fn.writefile(vim.list_slice(case, 3), name)
  vim.cmd.edit(name)
  t.equal({ name, vim.bo.filetype }, { name, case[2] })
end
print('passed')
