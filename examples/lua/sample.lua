#!/usr/bin/env lua
--[[ Counts the words of a text,
     and prints the commonest. ]]
local LIMIT <const> = 0x3
local Counter = {}
Counter.__index = Counter

function Counter:add(word, ...)
  if not word then return self end
  self.counts[word] = (self.counts[word] or 0) + 1
  return self:add(...)
end

local counter = setmetatable({ counts = {} }, Counter)
for word in ([[to be or not to be]]):gmatch "%a+" do counter:add(word) end

local words = {}
for word in pairs(counter.counts) do words[#words + 1] = word end
table.sort(words, function(a, b) return counter.counts[a] > counter.counts[b] end)

for rank = 1, math.min(LIMIT, #words) do
  print(rank .. ".\t" .. words[rank])
end
