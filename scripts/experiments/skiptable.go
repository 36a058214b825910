package main

import (
	"container/list"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/holdfast-audit/holdfast/audit"
)

func (l *lab) skipTable(context.Context) (table, error) {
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
	skipping, err := audit.NewSkipTable(extents)
	if err != nil {
		return t, err
	}
	positions := make([]int, 100)
	for i := range positions {
		positions[i] = rand.IntN(count)
	}
	var watch stopwatch
	measure := func(name, paper string, insert func(position int, id audit.ID) error) {
		t.add(name, watch.median(1, func() (err error) {
			for i := 0; i < len(positions) && err == nil; i++ {
				err = insert(positions[i], audit.ID{Run: uint64(count + i)})
			}
			return err
		}), paper)
	}
	t.add("structure", "here", "paper")
	measure("skip table", "8.147ms", func(position int, id audit.ID) error {
		return skipping.Insert(uint64(position), audit.Extent{Run: id.Run, Count: 1})
	})
	measure("array", "3.722s", func(position int, id audit.ID) error {
		ids = slices.Insert(ids, position, id)
		return nil
	})
	measure("linked list", "3.703s", func(position int, id audit.ID) error {
		element := linked.Front()
		for range position {
			element = element.Next()
		}
		linked.InsertBefore(id, element)
		return nil
	})
	for _, position := range positions {
		if id, err := skipping.Search(uint64(position)); err != nil || id != ids[position] {
			return t, fmt.Errorf("the skip table and the array differ at position %d", position)
		}
	}
	return t, watch.err
}
