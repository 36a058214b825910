package vault

import (
	"bytes"
	"encoding/json"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/catalog"
	"github.com/holdfast-audit/holdfast/storage"
)

func FuzzToken(f *testing.F) {
	f.Add(token{URL: "https://store.example.org"}.String())
	f.Fuzz(func(t *testing.T, text string) {
		if parsed, err := parseToken(text); err == nil && must(parseToken(parsed.String())) != parsed {
			t.Error("the token does not survive encoding")
		}
	})
}

func FuzzPlan(f *testing.F) {
	plan := sharePlan{Format: shareFormat, Scheme: audit.Compact, Version: 2, Revisions: []sharedRevision{{Since: 1}}, Packs: map[string]*sharedPack{}}
	plan.add(packReader{}, catalog.Ref{}, catalog.Location{Offset: 5, Length: 50})
	f.Add(must(json.Marshal(plan)), 1)
	f.Fuzz(func(t *testing.T, encoded []byte, version int) {
		plan, err := parsePlan(encoded)
		if err != nil {
			return
		}
		h := &Holder{plan: plan, readers: map[storage.PackID]packReader{}, blobs: map[string]catalog.Location{}}
		if _, _, err := h.entry("", version); h.index(api.Vault{}) == nil && err == nil {
			t.Error("a plan opened without its chain key")
		}
	})
}

func FuzzReceipt(f *testing.F) {
	f.Add(must(json.Marshal(Receipt{Format: receiptFormat, Shape: []byte{0, 1}, Steps: []storage.Step{{Left: true}}})))
	f.Fuzz(func(t *testing.T, encoded []byte) {
		receipt, err := ParseReceipt(encoded)
		if err != nil {
			return
		}
		if again, err := json.Marshal(receipt); err == nil && !bytes.Equal(must(json.Marshal(must(ParseReceipt(again)))), again) {
			t.Error("the receipt does not survive encoding")
		}
	})
}

func FuzzStagedPack(f *testing.F) {
	f.Add(stagedPack{map[[32]byte]storage.Leaf{{1}: {Tags: audit.Extent{Count: 1}}}, []catalog.Placed{{}}}.bytes())
	f.Fuzz(func(t *testing.T, encoded []byte) {
		if pack, ok := parseStagedPack(encoded); ok {
			if again, ok := parseStagedPack(pack.bytes()); !ok || !slices.Equal(again.blobs, pack.blobs) || len(again.leaves) != len(pack.leaves) {
				t.Error("the staged pack does not survive encoding")
			}
		}
	})
}
