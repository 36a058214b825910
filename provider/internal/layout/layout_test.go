package layout

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/audit"
)

func FuzzItemKey(f *testing.F) {
	v := FolderOf(common.Hash{})
	f.Add(v.KeyOf(Item{Kind: Tags, Extent: audit.Extent{Run: 1, Count: 2}}))
	f.Add(v.Path(Ledger))
	f.Fuzz(func(t *testing.T, key string) {
		if it, ok := v.ItemAt(key); ok {
			if again, ok := v.ItemAt(v.KeyOf(it)); !ok || again != it {
				t.Errorf("%q names %+v, whose key names %+v", key, it, again)
			}
		}
	})
}
