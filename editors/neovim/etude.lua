-- Etude for Neovim 0.7 and later. Copy this file to ~/.config/nvim/plugin/, and have `etude` on the PATH.
-- Both settings are optional, and go in init.lua:
--   vim.g.etude_extensions = { hy = "hy", kt = "k0" }   -- take these over from Hy and Kotlin
--   vim.g.etude_options = { simple = { edition = "2022" }, k0 = { strict = true } }

local group = vim.api.nvim_create_augroup("etude", {})
local extensions = vim.tbl_extend("force", { kln = "klein", ek = "ek", simp = "simple" }, vim.g.etude_extensions or {})

for extension, language in pairs(extensions) do
  vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
    group = group,
    pattern = "*." .. extension,
    nested = true,
    command = "setlocal filetype=etude-" .. language,
  })
end

local client
vim.api.nvim_create_autocmd("FileType", {
  group = group,
  pattern = "etude-*",
  callback = function()
    local config = { name = "etude", cmd = { "etude", "lsp" }, init_options = vim.g.etude_options }
    if vim.lsp.start then
      vim.lsp.start(config)
      return
    end
    -- Neovim 0.7 does not share one server between buffers, or turn on completion and jumps to definitions, by itself.
    if not client or vim.lsp.client_is_stopped(client) then
      client = vim.lsp.start_client(config)
    end
    if client then
      vim.lsp.buf_attach_client(0, client)
      vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
      vim.bo.tagfunc = "v:lua.vim.lsp.tagfunc"
    end
  end,
})
