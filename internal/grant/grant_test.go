package grant

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

func sample() Grant {
	return Grant{RPC: "https://node.example:8545", ChainID: 1337, Contract: common.Address{1}, Vaults: []Vault{
		{ID: common.Hash{2}, Name: "Miller & Sons", Provider: "https://one.example"},
		{ID: common.Hash{3}, Provider: "https://two.example", AuditKey: []byte{4, 5}},
	}}
}

func written(t testing.TB, g Grant) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "grant.json")
	if err := Write(path, g); err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func read(t *testing.T, text string) (Grant, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "grant.json")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return Read(path)
}

func TestReadsWhatWasWrittenHoweverItIsSaved(t *testing.T) {
	text := written(t, sample())
	for name, variant := range map[string]string{
		"as written":   text,
		"from Notepad": "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n"),
		"as UTF-16":    "\xff\xfe" + strings.Join(strings.Split(text, ""), "\x00") + "\x00",
		"a typed URL":  strings.Replace(text, "https://one.example", " One.example/ ", 1),
	} {
		if got, err := read(t, variant); err != nil || !reflect.DeepEqual(got, sample()) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestANameIsOptionalAndNeverRefused(t *testing.T) {
	g := sample()
	for name, want := range map[string]string{"": "", "a\u202eb\nc": "a\ufffdb c", strings.Repeat("x", 5000): strings.Repeat("x", 79) + "…"} {
		g.Vaults[0].Name = name
		if got, err := read(t, written(t, g)); err != nil || got.Vaults[0].Name != want {
			t.Errorf("%.20q: got %+v, %v", name, got, err)
		}
	}
}

func TestNoCredentialIsWritten(t *testing.T) {
	for _, rpc := range []string{"https://me:secret@node.example", "https://node.example/v3/secret", "wss://node.example?key=secret", "/secret/geth.ipc"} {
		g := sample()
		g.RPC = rpc
		if text := written(t, g); strings.Contains(text, "secret") {
			t.Errorf("%s leaked into:\n%s", rpc, text)
		}
	}
}

func TestReadNamesTheFault(t *testing.T) {
	text := written(t, sample())
	for want, variant := range map[string]string{
		"format 2":             strings.Replace(text, `"holdfast_grant": 1`, `"holdfast_grant": 2`, 1),
		"it is not a grant":    `{"name": "something else"}`,
		"damaged or not":       text[:len(text)/2],
		"damaged (":            strings.Replace(text, "0x02", "0x", 1),
		`no "chain_id"`:        strings.Replace(text, "chain_id", "chain", 1),
		`entry 1`:              strings.Replace(text, `"vault"`, `"id"`, 1),
		"not a provider's URL": strings.Replace(text, "https://one", "ftp://one", 1),
	} {
		if _, err := read(t, variant); !errors.Is(err, fault.ErrUsage) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a usage error with %q", err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(written(f, sample()))
	f.Fuzz(func(t *testing.T, text string) {
		if g, err := parse(text); err == nil && (len(g.Vaults) == 0 || g.Vaults[0].Provider == "") {
			t.Fatalf("accepted %+v", g)
		}
	})
}
