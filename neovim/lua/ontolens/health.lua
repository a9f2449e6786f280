-- `:checkhealth ontolens`.
local executable = require('ontolens.executable')
local health = vim.health

local M = {}

local VERSION_MILLISECONDS = 20000

local function check_executable()
  local name, problem = executable.name(), executable.problem()
  if problem then
    return health.error(problem, { executable.HOW_TO_INSTALL, 'Or name the program: :help ontolens-server' })
  elseif not name then
    return health.info('`cmd` is a function, so the program is not checked.')
  end
  -- Whatever comes before `serve` starts Ontolens, be it `ontolens` or `uv run ontolens`.
  local cmd = vim.lsp.config.ontolens.cmd
  local serve = vim.fn.index(cmd, 'serve')
  local asking = vim.list_extend(vim.list_slice(cmd, 1, math.max(serve, 1)), { '--version' })
  local started, process = pcall(vim.system, asking, { text = true })
  local done = started and process:wait(VERSION_MILLISECONDS) or { stderr = tostring(process) }
  if done.code == 0 then
    health.ok(('%s, at %s'):format(vim.trim(done.stdout), vim.fn.exepath(name)))
  else
    local failure = ('`%s` failed. %s'):format(table.concat(asking, ' '), vim.trim(done.stderr or ''))
    health.error(failure, executable.HOW_TO_INSTALL)
  end
end

local function check_file_types()
  local all_found = true
  for extension, filetype in vim.spairs(require('ontolens.filetypes').BY_EXTENSION) do
    local found = vim.filetype.match({ filename = 'example.' .. extension })
    if found ~= filetype then
      all_found = false
      health.warn(('.%s files get the file type `%s`.'):format(extension, found or ''), 'See :help vim.filetype.add')
    end
  end
  if all_found then
    health.ok('OWL, OBO, .ontule, .dl, .etalog and .pnet files are recognised.')
  end
end

local function check_options()
  local problems = require('ontolens.options').problems()
  for _, problem in ipairs(problems) do
    health.warn(problem, 'See :help ontolens-options')
  end
  if #problems == 0 then
    health.ok('The options are valid.')
  end
end

local function check_clients()
  local clients = vim.lsp.get_clients({ name = 'ontolens' })
  for _, client in ipairs(clients) do
    health.ok(('The server is running for %s.'):format(client.root_dir or 'files outside any project'))
  end
  if #clients == 0 then
    health.info('No server is running. If one should be, see ' .. vim.lsp.get_log_path())
  end
end

function M.check()
  health.start('Ontolens')
  if vim.fn.has('nvim-0.11') == 0 then
    return health.error('Ontolens needs Neovim 0.11 or later.')
  end
  check_executable()
  check_file_types()
  check_options()
  check_clients()
end

return M
