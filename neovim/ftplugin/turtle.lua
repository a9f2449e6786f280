require('ontolens.ftplugin').apply({
  commentstring = '# %s',
  comments = ':#',
  iskeyword = '@,48-57,_,192-255,-,:',
  shiftwidth = 4,
  softtabstop = 4,
})
