package main

import (
	"container/list"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/scripts/internal/must"
)

func (l *lab) skipTable(context.Context) table {
	count := 5_000_000 / l.shrink
	t := table{
		title: fmt.Sprintf("Dynamic index skip table: 100 insertions among %d blocks", count),
		note: "The paper's C++ ran in a virtual machine at 3.3 GHz. As there, each block has a node of its own; " +
			"in a vault a node holds a whole pack's ids or more.",
	}
	ids, extents, linked := make([]audit.ID, count, count+100), make(audit.Extents, count), list.New()
	for i := range ids {
		ids[i], extents[i] = audit.ID{Run: uint64(i)}, audit.Extent{Run: uint64(i), Count: 1}
		linked.PushBack(ids[i])
	}
	skipping := must.Get(audit.NewSkipTable(extents))
	positions := make([]int, 100)
	for i := range positions {
		positions[i] = rand.IntN(count)
	}
	measure := func(name, paper string, insert func(position int, id audit.ID)) {
		t.add(name, medianTime(1, func() {
			for i, position := range positions {
				insert(position, audit.ID{Run: uint64(count + i)})
			}
		}), paper)
	}
	t.add("structure", "here", "paper")
	measure("skip table", "8.147ms", func(position int, id audit.ID) {
		must.Do(skipping.Insert(uint64(position), audit.Extent{Run: id.Run, Count: 1}))
	})
	measure("array", "3.722s", func(position int, id audit.ID) {
		ids = slices.Insert(ids, position, id)
	})
	measure("linked list", "3.703s", func(position int, id audit.ID) {
		element := linked.Front()
		for range position {
			element = element.Next()
		}
		linked.InsertBefore(id, element)
	})
	for _, position := range positions {
		must.Hold(must.Get(skipping.Search(uint64(position))) == ids[position], "the skip table and the array differ at position %d", position)
	}
	return t
}
