-- What NeovimTest does in the editor. A failed assertion leaves this script, and Neovim then quits with status 1.
local patience = 60000

local function await(what, condition)
  assert(vim.wait(patience, condition, 5), "waited in vain for " .. what)
end

local function clients()
  return vim.tbl_values(vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = 0 }) or vim.lsp.buf_get_clients(0))
end

local function ask(method, params)
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, patience)))
  return assert(reply.result, vim.inspect(reply))
end

local function at_cursor(params)
  return vim.tbl_extend("error", vim.lsp.util.make_position_params(0, "utf-16"), params)
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

-- Misspells a name, takes the quick fix, looks at a function and renames it.
local function work()
  await("the server", function() return clients()[1] and clients()[1].initialized end)
  vim.cmd("%s/left +/lefd +/")
  await("an error", function() return #errors() == 1 end)
  local problem = errors()[1]
  assert(vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col) == "lefd", vim.inspect(problem))

  local here = at_cursor({})
  local range = { start = here.position, ["end"] = here.position }
  local fixes = ask("codeAction", { textDocument = here.textDocument, range = range, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
  await("the error to go", function() return #errors() == 0 end)

  vim.fn.search("plus(1")
  assert(ask("hover", at_cursor({})).contents.value:find("plus(", 1, true))
  assert(ask("definition", at_cursor({}))[1].range.start.line == 0)
  vim.lsp.buf.rename("sum")
  await("the new name", function() return vim.fn.getline(1):find("sum") ~= nil end)
  vim.cmd("write")
end

for _, file in ipairs({ "a.kln", "a.ek", "a.simp", "a.hy" }) do
  vim.cmd("edit " .. file)
  work()
end

vim.cmd("edit a.kt")
assert(vim.bo.filetype == "kotlin" and #clients() == 0, "Kotlin was taken over unasked")
vim.cmd("setlocal filetype=etude-k0")
work()

-- A file that is not on disk, and the edition from init.lua: before 2022, `print` is a name.
vim.cmd("edit new.simp")
vim.fn.setline(1, "int main() { print 1; missing }")
await("just one error", function() return #errors() == 1 and errors()[1].message:find("`missing`") ~= nil end)

vim.cmd("qall!")
