package home

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/display"
)

func TestANameIsNeverGivenToAnotherVault(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	dir := t.TempDir()
	h, own, replica, other := &Home{Dir: dir, Keys: Keys{Home: dir}}, common.Hash{1}, common.Hash{2}, common.Hash{3}
	expect := func(want string, id common.Hash, replicas ...common.Hash) {
		t.Helper()
		if got, err := h.VaultName(id, replicas...); got != want || err != nil {
			t.Errorf("vault %.4s is named %q, not %q: %v", id.Hex(), got, want, err)
		}
	}
	must(os.WriteFile(filepath.Join(dir, "owner.key"), nil, 0o600))
	must(h.SaveSettings(map[string]string{"vault": own.Hex()}))
	must(h.NameVault(t.Context(), own, "Accounts", false))
	expect("Accounts", replica, own, replica)
	expect("", other)
	must(h.NameVault(t.Context(), replica, "Off site", true))
	expect("Off site", replica, own, replica)
	must(h.NameVault(t.Context(), own, "First copy", true))
	expect("First copy", own)
	expect("Accounts", other, own)
	must(h.NameVault(t.Context(), own, "", true))

	must(h.LeaveName(t.Context(), own))
	expect("Accounts", other, own)
	must(h.LeaveName(t.Context(), other))
	must(h.SaveSettings(map[string]string{"vault": other.Hex()}))
	expect("", other)
	expect("Accounts", own)
}

func FuzzNames(f *testing.F) {
	f.Add(`{"format":1,"own":"a\u202e\n","by_id":{"` + common.Hash{1}.Hex() + `":"b\u001b"}}`)
	f.Fuzz(func(t *testing.T, text string) {
		h := Home{Dir: t.TempDir()}
		if err := os.WriteFile(h.namesPath(), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		names, _ := h.Names()
		names.ByID[common.Hash{}] = names.Own
		for _, name := range names.ByID {
			if _, err := display.ParseLabel(name); err != nil && name != "" {
				t.Errorf("%q: %v", name, err)
			}
		}
	})
}
