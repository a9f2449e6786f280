if not require('ontolens.filetypes').is_other_xml(0) and vim.bo.filetype == 'xml' then
  require('ontolens.executable').warn_if_missing()
end
