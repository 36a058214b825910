package e2e

import (
	"encoding/hex"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func showsName(t *testing.T, dashboard, name string) {
	t.Helper()
	eventually(t, "the dashboard to show "+name, func() bool { return strings.Contains(fetch(t, dashboard+"/api/v1/fleet"), `"name":"`+name+`"`) })
}

func TestAVaultIsNamed(t *testing.T) {
	t.Parallel()
	const name = "Zürich office"
	o := newAuditedOwner(t)
	has(t, o.JSON("name").Last(), "vault", o.vault, "name", "")
	has(t, o.JSON("name", " Zu\u0308rich  office ").Last(), "vault", o.vault, "name", name)
	for says, args := range map[string][]string{
		"U+202E": {"a\u202eb"}, "U+000A": {"a\nState     passed"}, "the most is 80": {strings.Repeat("x", 81)}, "is empty": {""},
		"not both": {"x", "--clear"}, "2 arguments": {"two", "words"}, "--vault is empty": {"x", "--vault", ""},
	} {
		o.Run(append([]string{"name"}, args...)...).Expect(2, says)
	}
	has(t, o.JSON("status").Last(), "name", name)
	matches(t, "the status", o.Run("status").Expect(0).Stdout, "(?m)^Name +"+name+"$")

	t.Log("a grant takes it to an auditor, who can choose another")
	auditor, address := newAuditor(t)
	auditor.Run("name", "x").Expect(2, "--vault")
	watch, ready := auditor.Serve("watch", "--schedule", "@yearly", "--listen", "0", "--grant", o.grant(address))
	showsName(t, ready.Text("url"), name)
	has(t, auditor.JSON("name", "--vault", o.vault[:10], "Client 7").Last(), "vault", o.vault)
	equal(t, "the auditor's names", column(auditor.JSON("name").Objects(), "name"), "[Client 7]")
	showsName(t, ready.Text("url"), "Client 7")
	watch.Stop().Expect(0)

	t.Log("names that can't be read stop nothing else, and are not overwritten")
	write(t, filepath.Join(o.Home, "names.json"), []byte("{"))
	o.Run("status").Expect(0, "names.json is damaged")
	o.Run("name", "x").Expect(1, "names.json is damaged")
	must(t, os.Remove(filepath.Join(o.Home, "names.json")))
	o.JSON("name", name)
	has(t, o.JSON("name", "--clear").Last(), "name", "")
	has(t, o.JSON("status").Last(), "name", "")
}

func TestANameStaysInItsHome(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	const name = "Nobody else's business"
	o := newLocal(t)
	o.JSON("up", "--once", "--in-place", "docs")
	o.JSON("name", "First")
	up, ready := o.Serve("up", "--listen", "0")
	showsName(t, ready.Text("dashboard"), "First")
	matches(t, "the list", fetch(t, ready.Text("dashboard")+"/api/v1/fleet"), `"kind":"in_place"`)
	o.JSON("name", name)
	showsName(t, ready.Text("dashboard"), name)
	o.fill("docs/later", kiB)
	o.JSON("scan")
	has(t, o.JSON("status").Last(), "name", name)
	up.Stop().Expect(0)

	// This home holds the chain and the provider's store too.
	var holders []string
	must(t, filepath.WalkDir(o.Home, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type().IsRegular() {
			if content := string(read(t, path)); strings.Contains(content, name) || strings.Contains(content, hex.EncodeToString([]byte(name))) {
				holders = append(holders, entry.Name())
			}
		}
		return err
	}))
	equal(t, "the files that hold the name", holders, "[names.json]")
}

func TestANameOutlastsAReplicaButNotAHome(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := newAuditedOwner(t)
	o.JSON("name", "Accounts")
	has(t, o.elsewhere().JSON("status").Last(), "name", "")

	second := newProvider(t, o.provider.chain)
	o.JSON("replica", "add", second.url)
	watch, ready := o.Serve("watch", "--schedule", "@yearly", "--listen", "0")
	equal(t, "the replicas with the name", strings.Count(fetch(t, ready.Text("url")+"/api/v1/fleet"), `"name":"Accounts"`), 2)
	watch.Stop().Expect(0)
	o.JSON("replica", "remove", o.vault)
	named := o.JSON("name").Last()
	equal(t, "the name, and whether its id is the old one", fmt.Sprint(named.Text("name"), " ", named.Text("vault") == o.vault), "Accounts false")
}

func TestAnOwnersFailedPutIsNoTroubleOfAnotherVault(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	own := newAuditedOwner(t)
	other := newOwner(t, own.provider)
	_, ready := own.Serve("watch", "--schedule", "@yearly", "--put", "absent", "--put-schedule", "@every 1s", "--grant", other.grant(own.address), "--listen", "0")
	page := func(o *owner) string { return fetch(t, ready.Text("url")+"/api/v1/vaults/"+o.vault) }
	eventually(t, "the failed put", func() bool { return strings.Contains(page(own), "put_failed") })
	equal(t, "the other vault has it too", strings.Contains(page(other), "put_failed"), false)
}
