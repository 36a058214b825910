package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
)

const daySeconds = 24 * 60 * 60

func reasonsOf(o *owner) string {
	codes, _ := o.JSON("status").Last()["reason_codes"].([]any)
	var text strings.Builder
	for _, code := range codes {
		text.WriteString(code.(string) + " ")
	}
	return text.String()
}

func TestRansomwareWithTheMasterKeyErasesNothing(t *testing.T) {
	t.Parallel()
	chain := testchain.New(t)
	p := newProvider(t, deploy(t, chain.URL))
	o, good := newOwner(t, p, "--lock", "30d", "--notice", "1h"), random("thesis", 200*kiB)
	write(t, o.path("thesis"), good)
	o.put("thesis")
	has(t, o.JSON("status").Last(), "lock_seconds", 30*daySeconds)
	o.Run("lock", "400d").Expect(1, "at most 366d")
	o.Run("lock", "soon").Expect(2, "soon")
	fresh, recovery := o.recovering()

	write(t, o.path("thesis"), []byte("pay up"))
	o.put("thesis")
	has(t, o.JSON("lock", "0").Last(), "lock_seconds", 30*daySeconds, "next_lock_seconds", 0)
	matches(t, "the reasons", reasonsOf(o), "lock_shortened")
	has(t, o.JSON("prune", "--keep-last", "1", "--force").Last(), "kept_versions", 1)
	o.JSON("close")
	chain.Advance(t, 2*time.Hour)
	p.stop()
	p.start()

	has(t, fresh.JSON(recovery...).Last(), "closed", true)
	must(t, os.Remove(filepath.Join(o.Home, "config.toml")))
	o.init()
	o.put("thesis")
	misled, recovery := o.recovering()
	misled.Run(recovery...).Expect(2, "this key has 2 vaults", "closed")
	equal(t, "the dropped versions", column(fresh.JSON("versions", "--dropped").Objects(), "version"), []string{"1", "2"})
	fresh.cats(good, "thesis", "--version", "1")
	fresh.cats(good, "thesis", "--update", "1")
	fresh.Run("undo", "--update", "1").Expect(1, "closed")
}

func TestWithoutALockStatusSaysSo(t *testing.T) {
	t.Parallel()
	o := newOwner(t, newProvider(t, newDevnet(t)))
	for _, content := range []string{"first", "second"} {
		write(t, o.path("thesis"), random(content, 100*kiB))
		o.put("thesis")
	}
	matches(t, "the status", o.Run("status").Expect(0).Stdout, `Lock +none, so a stolen key can erase it`)
	has(t, o.JSON("undo", "--update", "1").Last(), "version", 1, "changed", true)
	isUpdate(t, o.put("thesis"), 3)
	o.JSON("prune", "--keep-last", "1")
	o.Run("undo", "--update", "1").Expect(1, "is gone")
	o.Run("undo").Expect(2, "before")
	o.restores("thesis")
}

func TestWritersHome(t *testing.T) {
	testchain.NeedsVersion(t, 2)
	t.Parallel()
	chain := testchain.New(t)
	o := newOwner(t, newProvider(t, deploy(t, chain.URL)))
	added := o.JSON("writer", "add", "ann's laptop", "--out", "laptop.key", "--until", "30d").Last()
	matches(t, "the account", added.Text("account"), addressPattern)
	o.Run("writer", "add", "other", "--out", "laptop.key").Expect(1, "exists")
	o.Run("writer", "add", strings.Repeat("n", 33), "--out", "long.key").Expect(2, "1 to 32 bytes")
	has(t, o.JSON("writer", "list").Last(), "name", "ann's laptop", "account", added.Text("account"))

	w := o.in(t)
	w.Home = filepath.Join(t.TempDir(), "home")
	has(t, w.JSON(o.provider.with("recover", "--key-file", "laptop.key")...).Last(), "owner", o.address, "writer", added.Text("account"))
	absent(t, filepath.Join(w.Home, "owner.key"))
	write(t, w.path("thesis"), random("thesis", 100*kiB))
	isUpdate(t, w.put("thesis"), 1)
	w.audits("passed")
	has(t, w.JSON("status").Last(), "state", "passed")
	w.JSON("doctor")
	for _, forbidden := range [][]string{{"prune", "--keep-last", "1"}, {"close"}, {"lock", "1d"}, {"key", "export"}, {"undo", "--update", "1"}} {
		w.Run(forbidden...).Expect(1, "master key")
	}
	o.restores("thesis")

	chain.Advance(t, 20*24*time.Hour)
	matches(t, "the writer's reasons", reasonsOf(w), "writer_expiring")
	chain.Advance(t, 20*24*time.Hour)
	write(t, w.path("thesis"), random("later", 100*kiB))
	w.Run("put", "thesis").Expect(1, "expired at", "writer add")
	matches(t, "the owner's reasons", reasonsOf(o), "writer_expiring")

	o.JSON("writer", "remove", "ann's laptop")
	o.JSON("writer", "add", "ann's laptop", "--out", "renewed.key")
	w.Env = []string{"HOLDFAST_PASSPHRASE=secret"}
	w.JSON("recover", "--key-file", "renewed.key")
	matches(t, "the key file", string(read(t, filepath.Join(w.Home, "writer.key"))), `"sealed"`)
	isUpdate(t, w.put("thesis"), 2)
}
