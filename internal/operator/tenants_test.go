package operator

import (
	"maps"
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
