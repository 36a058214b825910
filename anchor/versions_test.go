package anchor

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"reflect"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor/internal/contract1"
	"github.com/holdfast-audit/holdfast/bindings"
)

func TestContract1IsTheReleasedBytecode(t *testing.T) {
	const released = "09588860b6b3007f92cc65e80db4f1de0ea496c6f7b878a7a6aadccd128682dd"
	if got := fmt.Sprintf("%x", sha256.Sum256(contract1.Bytecode())); got != released {
		t.Fatalf("its SHA-256 is %s", got)
	}
}

func TestTheABIHasAllOfContract1s(t *testing.T) {
	var first, newest []map[string]any
	kept, err := os.ReadFile("testdata/contract1-abi.json")
	if err != nil || json.Unmarshal(kept, &first) != nil || json.Unmarshal([]byte(bindings.HoldfastMetaData.ABI), &newest) != nil || len(first) == 0 {
		t.Fatalf("an ABI can't be read: %v", err)
	}
	for _, entry := range first {
		if !slices.ContainsFunc(newest, func(other map[string]any) bool { return reflect.DeepEqual(entry, other) }) {
			t.Errorf("the %s %s is gone or changed", entry["type"], entry["name"])
		}
	}
}

func FuzzACommandSurvivesItsFormOnChain(f *testing.F) {
	f.Add(uint8(KindPut), []byte("head"), []byte{})
	f.Add(uint8(KindUndo), []byte{}, []byte{1})
	f.Add(uint8(0x81), []byte("too short"), []byte{})
	f.Add(uint8(0x81), make([]byte, 30), []byte{})
	f.Add(uint8(0xff), []byte("long enough to end in an account"), []byte{})
	f.Fuzz(func(t *testing.T, kind uint8, head, writer []byte) {
		m := Command{Seq: 1, Kind: Kind(kind), Head: head, Expiry: unix(1), Writer: common.BytesToAddress(writer)}
		back := commandOf(m.binding())
		if back.State() != m.State() {
			t.Fatalf("%+v has another state as %+v", m, back)
		}
		if m.Kind < byWriter && (back.Kind != m.Kind || back.Writer != m.Writer || !slices.Equal(back.Head, m.Head)) {
			t.Fatalf("%+v came back as %+v", m, back)
		}
	})
}
