package vault

import (
	"bytes"
	"encoding/json"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/internal/packstore"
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
	plan.add(packstore.Reader{}, liveBlob{at: packstore.Location{Offset: 5, Length: 50}})
	f.Add(must(json.Marshal(plan)), 1)
	f.Fuzz(func(t *testing.T, encoded []byte, version int) {
		plan, err := parsePlan(encoded)
		if err != nil {
			return
		}
		h := &Holder{plan: plan, readers: packstore.Readers{}, blobs: map[string]packstore.Location{}}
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
