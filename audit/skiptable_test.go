package audit

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSkipTableFollowsAnArray(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var table SkipTable
	var model []ID
	for step := range uint64(4000) {
		fresh := Extent{step, random.Uint32N(100), 1 + random.Uint32N(12)}
		at := random.IntN(len(model) + 1)
		end := min(at+int(fresh.Count), len(model))
		var err error
		switch choice := random.IntN(4); {
		case choice == 0:
			err, model = table.Delete(uint64(at), uint64(end-at)), slices.Delete(model, at, end)
		case choice == 1 && end-at == int(fresh.Count):
			err, model = table.Modify(uint64(at), fresh), slices.Replace(model, at, end, fresh.ids()...)
		default:
			err, model = table.Insert(uint64(at), fresh), slices.Insert(model, at, fresh.ids()...)
		}
		if err != nil || table.Blocks() != uint64(len(model)) {
			t.Fatalf("step %d: %d blocks for %d, error %v", step, table.Blocks(), len(model), err)
		}
		if step%100 == 0 || step < 50 {
			positions := make([]uint64, len(model))
			for i := range positions {
				positions[i] = uint64(i)
			}
			if !slices.Equal(must(table.IDs(positions)), model) || !slices.Equal(must(table.Extents().IDs(positions)), model) {
				t.Fatalf("step %d: the table departs from the array", step)
			}
		}
	}
	if err := table.Delete(0, table.Blocks()); err != nil || table.head != [skipLevels]skipLink{} {
		t.Errorf("deleting everything left nodes behind, error %v", err)
	}
}

func TestSkipTableMergesWhatItSplit(t *testing.T) {
	whole := Extents{{7, 0, 100}, {8, 100, 1}}
	table := must(NewSkipTable(whole))
	wantError(t, "insert", table.Insert(40, Extent{9, 0, 5}), nil)
	wantError(t, "delete", table.Delete(40, 5), nil)
	if got := table.Extents(); !slices.Equal(got, whole) {
		t.Errorf("got %v, want %v", got, whole)
	}
}

func TestSkipTableRefusesWhatIsOutOfRange(t *testing.T) {
	whole := Extents{{7, 0, 10}}
	table := must(NewSkipTable(whole))
	_, searched := table.Search(10)
	for name, err := range map[string]error{
		"search":          searched,
		"insert":          table.Insert(11, Extent{1, 0, 1}),
		"insert nothing":  table.Insert(0, Extent{1, 0, 0}),
		"delete":          table.Delete(5, 6),
		"delete, wrapped": table.Delete(5, math.MaxUint64),
		"modify":          table.Modify(8, Extent{1, 0, 3}),
		"modify, bad ids": table.Modify(0, Extent{1, math.MaxUint32, 3}),
	} {
		if err == nil {
			t.Errorf("%s was accepted", name)
		}
	}
	if !slices.Equal(table.Extents(), whole) {
		t.Error("a refused change altered the table")
	}
}
