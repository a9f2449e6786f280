require('ontolens.ftplugin').apply({
  commentstring = '; %s',
  comments = ':;;;,:;;,:;,sr:#|,mb:|,ex:|#',
  iskeyword = '@,48-57,_,192-255,-,£,§,$,&,*,+,/,<,=,>,?,!,%',
})
