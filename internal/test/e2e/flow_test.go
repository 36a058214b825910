package e2e

import (
	"encoding/csv"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestTheWholeFlow(t *testing.T) {
	t.Parallel()
	for _, on := range bothChains {
		t.Run(on.name, func(t *testing.T) {
			if on.name == "geth" {
				testtool.SkipUnlessLong(t)
			}
			t.Parallel()
			o := newOwner(t, on.shared(t))
			writeSample(t, o.path("docs"))
			stored := storeAndLookAround(t, o)
			auditAndReadTheHistory(t, o, stored)
			watchAsOwnerAndAsAuditor(t, o)
			loseTheHome(t, o)
			closeTheVault(t, o)
		})
	}
}

func storeAndLookAround(t *testing.T, o *owner) testtool.Object {
	o.write("docs/scratch.tmp", []byte("left out"))
	info, err := os.Stat(o.path("docs"))
	must(t, err)
	stored := o.put("docs", "--exclude", "*.tmp")
	isUpdate(t, stored, 1)
	has(t, stored, "files", sampleFiles)
	between(t, "uploaded_bytes", stored.Int("uploaded_bytes"), sampleBytes, 2*miB)
	must(t, os.Remove(o.path("docs/scratch.tmp")))
	must(t, os.Chtimes(o.path("docs"), info.ModTime(), info.ModTime()))

	has(t, o.restores("docs").Last(), "files", sampleFiles, "bytes", sampleBytes)
	has(t, o.restores("docs/photos").Last(), "files", 1, "bytes", 400*kiB)
	o.cats([]byte("notes\n"), "docs/notes.txt")
	equal(t, "ls", column(o.JSON("ls", "docs").Objects(), "path", "type"),
		"[docs/empty:file docs/hollow:folder docs/link:symlink docs/notes.txt:file docs/photos:folder docs/photos/noise.bin:file docs/run.sh:file]")
	has(t, o.JSON("status").Last(), "vault", o.vault, "owner", o.address, "version", 1, "root", stored.Text("root"), "scheme", "compact")
	return stored
}

func auditAndReadTheHistory(t *testing.T, o *owner, stored testtool.Object) {
	round := o.audits("passed", "--samples", "5")
	isRecord(t, round, o.vault)
	has(t, round, "type", "audit", "round", 1, "samples", 5, "verified_by", "contract")
	between(t, "proof_gas", round.Int("proof_gas"), 100_000, min(480_000, round.Int("gas")-21_000))

	records := o.history("--verify")
	if equal(t, "the history", column(records, "type"), "[create update audit]"); len(records) != 3 {
		t.FailNow()
	}
	for _, record := range records {
		isRecord(t, record, o.vault)
	}
	has(t, records[1], "version", 1, "kind", "put", "root", stored.Text("root"), "tx", stored.Text("tx"), "gas", stored.Text("gas"))
	for _, field := range []string{"round", "samples", "outcome", "verified_by", "gas", "proof_gas", "tx", "block", "time"} {
		has(t, records[2], field, round.Text(field))
	}
	has(t, records[2], "recheck", "agrees")

	at := records[1].Text("time")
	equal(t, "the history of one second", column(o.history("--since", at, "--until", at), "type"), "[update]")
	sheet, err := csv.NewReader(strings.NewReader(o.Run("history", "--csv").Expect(0).Stdout)).ReadAll()
	must(t, err)
	if len(sheet) != 4 || sheet[0][0] != "type" || sheet[3][0] != "audit" {
		t.Errorf("history --csv: got %q", sheet)
	}
}

func watchAsOwnerAndAsAuditor(t *testing.T, o *owner) {
	watch := o.Start("--json", "watch", "--schedule", "* * * * * *")
	round := watch.WaitFor("outcome", "passed")
	isRecord(t, round, o.vault)
	has(t, round, "opener", strings.ToLower(o.address), "verified_by", "contract")
	watch.Stop().Expect(0)

	auditor, address := newAuditor(t)
	watchArgs := []string{"--json", "watch", "--schedule", "* * * * * *", "--grant", o.grant(address)}
	equal(t, "the auditors", column(o.JSON("auditor", "list").Objects(), "auditor"), []string{address})
	watch = auditor.Start(watchArgs...)
	has(t, watch.WaitFor("opener", strings.ToLower(address)), "outcome", "passed")
	watch.Stop().Expect(0)

	o.JSON("auditor", "remove")
	auditor.Run(watchArgs...).Expect(1, "auditor add")
}

func loseTheHome(t *testing.T, o *owner) {
	o.write("exported.key", []byte(o.Run("key", "export").Expect(0).Stdout))
	must(t, os.RemoveAll(o.Home))
	o.Run("ls").Expect(2, "recover")
	has(t, o.JSON(o.provider.with("recover", "--key-file", "exported.key")...).Last(), "vault", o.vault, "owner", o.address)
	o.restores("docs")

	o.Stdin = strings.NewReader("piped")
	isUpdate(t, o.put("-", "--name", "dumps/today.sql"), 2)
	equal(t, "the names after a second put", len(where(o.JSON("ls").Objects(), "type", "file")), sampleFiles+1)
}

func closeTheVault(t *testing.T, o *owner) {
	closed := o.JSON("close").Last()
	record := o.history("--type", "close")[0]
	isRecord(t, record, o.vault)
	has(t, record, "tx", closed.Text("tx"))
	o.cats([]byte("piped"), "dumps/today.sql")
	o.write("late", []byte("late"))
	o.Run("put", "late").Expect(1, "clos")
}

func TestAPassphraseGuardsTheKey(t *testing.T) {
	t.Parallel()
	const passphrase = "correct hörse battery"
	o := &owner{Party: testtool.NewParty(t), t: t, provider: onDevnet(t)}
	o.Env = []string{"HOLDFAST_PASSPHRASE=" + passphrase}
	o.init()
	info, err := os.Stat(filepath.Join(o.Home, "owner.key"))
	must(t, err)
	equal(t, "the key file's mode", info.Mode(), fs.FileMode(0o600))

	o.Env = nil
	o.Run("status").Expect(2, "HOLDFAST_PASSPHRASE")
	o.write("wrong", []byte("incorrect horse"))
	o.Run("key", "export", "--passphrase-file", "wrong").Expect(2, "passphrase")

	o.write("notepad.txt", []byte("\ufeff"+passphrase+" \r\n"))
	exported := o.Run("key", "export", "--passphrase-file", "notepad.txt", "--log-level", "debug").Expect(0)
	o.write("exported.key", []byte(exported.Stdout))
	o.Home = filepath.Join(t.TempDir(), "home")
	recovered := o.JSON(o.provider.with("recover", "--key-file", "exported.key", "--passphrase-file", "notepad.txt", "--log-level", "debug")...)
	has(t, recovered.Last(), "vault", o.vault)
	o.Run("status").Expect(2, "passphrase")
	for _, secret := range []string{passphrase, strings.TrimSpace(exported.Stdout)} {
		if strings.Contains(exported.Stderr+recovered.Stderr+string(read(t, filepath.Join(o.Home, "config.toml"))), secret) {
			t.Errorf("%q is in a log or in config.toml", secret)
		}
	}
}

func TestTheProviderSeesNoNameAndNoContent(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	content := random("secret", 100*kiB)
	o.write("confidential-plan", content)
	o.put("confidential-plan")
	between(t, "bytes at the provider", diskUse(t, o.stored()), 100*kiB, 2*miB)
	must(t, filepath.WalkDir(o.stored(), func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			if seen := path + string(read(t, path)); strings.Contains(seen, "confidential") || strings.Contains(seen, string(content[1000:1016])) {
				t.Errorf("%s holds plaintext", path)
			}
		}
		return err
	}))
}
