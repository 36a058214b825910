package operator

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/textfile"
	"github.com/holdfast-audit/holdfast/provider"
)

const someTenant = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed"

func TestParseTenants(t *testing.T) {
	owner := common.HexToAddress(someTenant)
	for text, want := range map[string]int64{
		someTenant + " 10GiB":                           10 << 30,
		"# owners\n\n" + someTenant + "\t5 kB # a note": 5000,
		strings.ToLower(someTenant) + ",Unlimited,":     provider.Unlimited,
		someTenant + " = 0":                             0,
	} {
		if got, err := parseTenants(textfile.Lines(text)); err != nil || !maps.Equal(got.quotas, map[common.Address]int64{owner: want}) {
			t.Errorf("%q gave %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		someTenant:            "line 1: the quota",
		someTenant + " 1,5GB": "line 1: the quota",
		someTenant + " -1":    "line 1: the quota",
		"\n0x1234 1GB":        "line 2: \"0x1234\" is not an address",
		someTenant + " 1G\n" + someTenant + " 2G": "line 2: " + someTenant + " is listed twice",
	} {
		if _, err := parseTenants(textfile.Lines(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v", text, err)
		}
	}
}

func FuzzParseTenants(f *testing.F) {
	f.Add(someTenant + " 10 GiB # note\n")
	f.Add("[default]\naws_access_key_id = x")
	f.Fuzz(func(t *testing.T, text string) {
		lines := textfile.Lines(text)
		if tenants, err := parseTenants(lines); err == nil && len(tenants.quotas) != len(lines) {
			t.Errorf("%d lines gave %d tenants", len(lines), len(tenants.quotas))
		}
		if values := awsProfile(lines, "default"); len(values) > len(lines) {
			t.Errorf("%d lines gave %d values", len(lines), len(values))
		}
	})
}

func TestTenantsNameTheirSources(t *testing.T) {
	owner := common.HexToAddress(someTenant)
	for rest, want := range map[string]string{
		" 1GiB":                               "[] 0",
		" 1GiB source=repo":                   "[repo] 0",
		" 1 GiB Sources: a,b.2 # source=c":    "[a b.2] 0",
		" 1GiB source=a source=b":             "[a b] 0",
		" source=a 1GiB":                      "[a] 0",
		",1GiB,source=a,gas=5k":               "[a] 5000",
		" 1GiB gas=5k source=a":               "[a] 5000",
		" 1GiB source=gas gas=5k":             "[gas] 5000",
		" 1GiB source=natural-gas,old_ gas=5": "[natural-gas old_] 5",
		" 1GiB source=a,b-":                   "[a b-] 0",
	} {
		got, err := parseTenants(textfile.Lines(someTenant + rest))
		if told := fmt.Sprint(slices.Sorted(maps.Keys(got.sources)), got.budgets[owner]); err != nil || told != want || got.quotas[owner] != 1<<30 {
			t.Errorf("%q gave %v, %v", rest, got, err)
		}
	}
	// No part of a mistyped name may pass for the name of another source.
	for _, rest := range []string{" source=a", " 1GiB source=", " 1GiB source=/srv/repo", " 1GiB source=a/b", " 1GiB source=a, b", " 1GiB resource=a",
		" source=" + strings.Repeat("a", 64) + "1GiB",
	} {
		if got, err := parseTenants(textfile.Lines(someTenant + rest)); err == nil {
			t.Errorf("%q gave %v", rest, got)
		}
	}

	const other = "0x0000000000000000000000000000000000000001"
	got, err := parseTenants(textfile.Lines(someTenant + " 0 source=a,both\n" + other + " 0 source=both"))
	if want := (map[string][]common.Address{"a": {owner}, "both": {owner, common.HexToAddress(other)}}); err != nil || !maps.EqualFunc(got.sources, want, slices.Equal) {
		t.Errorf("two tenants gave %v, %v", got.sources, err)
	}
}
