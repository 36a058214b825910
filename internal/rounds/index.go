package rounds

import (
	"slices"
	"sync"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/storage"
)

// index maps an algebraic vault's positions to tag ids, and follows the vault from state to state.
type index struct {
	sync.Mutex
	root        storage.Hash
	manifest    storage.Manifest
	extentsHash [32]byte
	table       *audit.SkipTable
}

// update changes only the entries of the packs that came or went.
func (x *index) update(next storage.Manifest) (err error) {
	table, old := x.table, x.manifest
	x.root, x.manifest, x.table = storage.Hash{}, nil, nil // A failure leaves no half-changed table.
	if table == nil {
		if table, err = audit.NewSkipTable(nil); err != nil {
			return err
		}
	}
	add, remove := old.Diff(next)
	position := old.Blocks()
	for _, leaf := range slices.Backward(old) {
		position -= uint64(leaf.Tags.Count)
		if last := len(remove) - 1; last >= 0 && remove[last] == leaf {
			if err := table.Delete(position, uint64(leaf.Tags.Count)); err != nil {
				return err
			}
			remove = remove[:last]
		}
	}
	for _, leaf := range next {
		if len(add) > 0 && add[0] == leaf {
			if err := table.Insert(position, leaf.Tags); err != nil {
				return err
			}
			add = add[1:]
		}
		position += uint64(leaf.Tags.Count)
	}
	x.root, x.manifest, x.extentsHash, x.table = next.Root(), next, table.Extents().Hash(), table
	return nil
}
