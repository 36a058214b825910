package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestEveryCommandOnEveryScheme(t *testing.T) {
	t.Parallel()
	for scheme, verifier := range map[string]string{"compact": "contract", "bls": "contract", "algebraic": "attested"} {
		if *fork == "" && scheme == "bls" {
			continue // It is by far the slowest, and runs under each fork.
		}
		t.Run(scheme, func(t *testing.T) {
			if scheme == "algebraic" {
				testtool.SkipUnlessLong(t)
			}
			t.Parallel()
			o := newOwner(t, onGeth(t), "--scheme", scheme)
			changeAndRead(t, o)
			has(t, o.JSON("status").Last(), "scheme", scheme, "version", 4)
			has(t, o.audits("passed"), "verified_by", verifier)
			has(t, o.audits("passed", "--path", "docs/photos"), "verified_by", verifier)
			has(t, o.audits("passed", "--spot", "--samples", "4"), "verified_by", "attested", "samples", 4)

			auditor, address := newAuditor(t)
			watch := auditor.Start("--json", "watch", "--schedule", "* * * * * *", "--samples", "3", "--grant", o.grant(address))
			has(t, watch.WaitFor("opener", strings.ToLower(address)), "outcome", "passed", "verified_by", verifier)
			watch.Stop().Expect(0)

			catchAndMend(t, o, verifier)
			o.JSON("replica", "add", o.provider.url)
			o.JSON("replica", "remove", o.vault)
			o.elsewhere().restores("docs")
			o.JSON("close")
		})
	}
}

func changeAndRead(t *testing.T, o *owner) {
	writeSample(t, o.path("docs"))
	o.fill("passing", 200*kiB)
	o.put("docs", "passing")
	isUpdate(t, o.JSON("edit", "passing", "--at", "10", "--delete", "20").Last(), 2)
	o.cats(slices.Delete(read(t, o.path("passing")), 10, 30), "passing")
	isUpdate(t, o.JSON("rm", "passing").Last(), 3)
	equal(t, "diff", column(o.JSON("diff", "2", "3").Objects(), "change", "path"), "[removed:passing]")
	o.Stdin = strings.NewReader("5 docs/notes.txt\n")
	isUpdate(t, o.JSON("weights", "-").Last(), 4)
	isUpdate(t, o.JSON("prune", "--keep-last", "1").Last(), 4)
	equal(t, "versions", column(o.JSON("versions").Objects(), "version"), "[4]")
	equal(t, "ls", column(o.JSON("ls", "docs/photos").Objects(), "path"), "[docs/photos/noise.bin]")
	o.JSON("verify", "docs")
	o.JSON("receipt", "docs/notes.txt", "--out", "receipt")
	o.JSON("receipt", "--check", "receipt", "--file", "docs/notes.txt")
	o.write("token", []byte(o.Run("share", "docs/photos/noise.bin").Expect(0).Stdout))
	o.cats(read(t, o.path("docs/photos/noise.bin")), "--token-file", "token")
}

func catchAndMend(t *testing.T, o *owner, verifier string) {
	_, data, _ := o.putAlone("docs/victim", 200*kiB)
	o.flip(data, 1)
	has(t, o.audits("failed", "--path", "docs/victim"), "verified_by", verifier)
	has(t, o.audits("failed", "--spot"), "verified_by", "attested")
	equal(t, "the damage", column(where(o.exits(3, "locate").Objects(), "type", "pack"), "pack", "blocks"), []string{data.root + ":[1]"})
	has(t, o.JSON("repair").Last(), "repaired_blocks", 1, "lost_blocks", 0)
	outcomes := column(o.history("--type", "audit", "--verify", "--last", "3"), "outcome")
	equal(t, "the last rounds", outcomes, "[failed failed passed]")
}

func TestVerifyComparesWithoutFetching(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onGeth(t))
	writeSample(t, o.path("etc"))
	_, data, _ := o.putAlone("etc/big", miB)
	must(t, os.Remove(data.path)) // so no content can be fetched
	o = o.elsewhere()
	has(t, o.JSON("verify", "etc").Last(), "files", sampleFiles+1, "differences", 0)

	rewriteUnnoticed(t, o.path("etc/notes.txt"))
	must(t, os.Remove(o.path("etc/empty")))
	must(t, os.Chmod(o.path("etc/run.sh"), 0o777))
	o.write("etc/intruder", nil)
	equal(t, "the differences", column(where(o.exits(3, "verify", "etc/").Objects(), "type", "difference"), "change", "path"),
		"[missing:etc/empty extra:etc/intruder changed:etc/notes.txt changed:etc/run.sh]")
}

// rewriteUnnoticed changes a file's content, and keeps its inode, size and time.
func rewriteUnnoticed(t *testing.T, path string) {
	info, err := os.Stat(path)
	must(t, err)
	content := read(t, path)
	content[len(content)/2] ^= 1
	write(t, path, content)
	must(t, os.Chtimes(path, info.ModTime(), info.ModTime()))
}

func TestAStrangerChecksAReceipt(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onGeth(t))
	for i := range 200 {
		o.write(fmt.Sprintf("docs/private-%03d", i), fmt.Append(nil, i))
	}
	o.fill("docs/patent", 700*kiB)
	anchored := o.put("docs")
	plain := o.JSON("receipt", "docs/patent", "--out", "plain.receipt").Last()

	o.write("weights", []byte("\ufeff1000 docs/patent\r\n1 docs/private-001\r\n1 docs/private-002\r\n"))
	o.JSON("weights", "weights")
	equal(t, "the weights", column(o.JSON("weights").Objects(), "weight", "path"), "[1000:docs/patent 1:docs/private-001 1:docs/private-002]")
	weighted := o.JSON("receipt", "docs/patent", "--out", "weighted.receipt").Last()
	between(t, "the steps of a heavy file", int64(len(nested(weighted, "steps"))), 1, int64(len(nested(plain, "steps")))/2)

	stranger := &owner{Party: testtool.NewParty(t), t: t}
	check := func(code int, receipt, file string) testtool.Result {
		t.Helper()
		return stranger.exits(code, "receipt", "--check", o.path(receipt), "--file", o.path(file), "--rpc", o.provider.rpc)
	}
	has(t, check(0, "plain.receipt", "docs/patent").Last(), "valid", true, "time", anchored.Text("time"), "tx", anchored.Text("tx"))
	has(t, check(0, "weighted.receipt", "docs/patent").Last(), "valid", true, "version", 2)
	absent(t, stranger.Home)
	text := string(read(t, o.path("plain.receipt")))
	between(t, "a receipt's size", int64(len(text)), 1, 4*kiB)
	equal(t, "a receipt names other files", strings.Contains(text, "private"), false)

	plain["time"] = "2001-01-01T00:00:00Z"
	backdated, err := json.Marshal(plain)
	must(t, err)
	o.write("backdated.receipt", backdated)
	check(3, "backdated.receipt", "docs/patent")
	rewriteUnnoticed(t, o.path("docs/patent"))
	check(3, "plain.receipt", "docs/patent")
}

func TestOneWatchAuditsSeveralOwnersInABatch(t *testing.T) {
	t.Parallel()
	auditor, address := newAuditor(t)
	args, want := []string{"--json", "watch", "--schedule", "@every 1s"}, map[string]string{}
	for _, outcome := range []string{"passed", "failed", "passed"} {
		o := newOwner(t, onGeth(t))
		if _, data, _ := o.putAlone("file", 100*kiB); outcome == "failed" {
			o.flip(data, 0)
		}
		args, want[o.vault] = append(args, "--grant", o.grant(address)), outcome
	}
	watch := auditor.Start(args...)
	// A vault that is overdue at the start goes ahead of the others, so the first rounds may be apart.
	var batch []testtool.Object
	printed(watch, "three rounds that one transaction opened", func(records []testtool.Object) bool {
		rounds := where(records, "type", "audit")
		return len(rounds) > 12 || slices.ContainsFunc(rounds, func(round testtool.Object) bool {
			batch = where(rounds, "tx", round.Text("tx"))
			return len(batch) == len(want)
		})
	})
	watch.Stop().Expect(0)
	got := map[string]string{}
	for _, round := range batch {
		got[round.Text("vault")] = round.Text("outcome")
	}
	equal(t, "the outcomes of one batch", got, want)
}
