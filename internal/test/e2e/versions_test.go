package e2e

import (
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestVersions(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	first := random("big", 6*miB)
	o.write("docs/big", first)
	o.write("docs/doomed", []byte("doomed"))
	o.put("docs")

	second := slices.Insert(slices.Clone(first), 3*miB, random("insertion", 100)...)
	o.write("docs/big", second)
	o.write("docs/duplicate", first)
	stored := o.put("docs")
	isUpdate(t, stored, 2)
	between(t, "the upload of an insertion and a duplicate", stored.Int("uploaded_bytes"), 1, 2e6)

	has(t, o.put("docs"), "version", 2, "tx", "", "gas", 0)
	has(t, o.put("docs"), "read_files", 0)
	matches(t, "a put with no change", o.Run("put", "docs").Expect(0).Stdout, "no transaction")

	o.write("patch", []byte("patch"))
	edited := o.JSON("edit", "docs/big", "--at", "1048576", "--delete", "1000", "--insert", "patch").Last()
	isUpdate(t, edited, 3)
	between(t, "an edit's upload", edited.Int("uploaded_bytes"), 1, 2e6)
	between(t, "an edit's download", edited.Int("downloaded_bytes"), 1, 2e6)
	o.Run("edit", "docs/big", "--at", "7MiB", "--insert", "patch").Expect(2, "docs/big")
	isUpdate(t, o.JSON("rm", "docs/doomed").Last(), 4)

	versions := o.JSON("versions").Objects()
	equal(t, "versions", column(versions, "version", "kind", "files"), "[1:put:2 2:put:3 3:edit:3 4:rm:2]")
	equal(t, "the versions beside the chain", column(versions, "time", "tx", "root"), column(o.history("--type", "update"), "time", "tx", "root"))
	changes := slices.DeleteFunc(column(o.JSON("diff", "1", "4").Objects(), "change", "path"), func(c string) bool { return c == "metadata:docs" })
	equal(t, "diff", changes, "[modified:docs/big removed:docs/doomed added:docs/duplicate]")

	o.cats(first, "docs/big", "--version", "1")
	o.cats(slices.Concat(second[:miB], []byte("patch"), second[miB+1000:]), "docs/big")
	o.restores("docs", "--version", "2")
	o.Run("cat", "docs/doomed").Expect(1, "docs/doomed")
	o.Run("get", "--version", "9", "--to", "nowhere").Expect(1, "version 9")
	absent(t, o.path("nowhere"))
}

func TestVersionGroups(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := newOwner(t, onDevnet(t), "--group-size", "2", "--parity", "0")
	_, other, _ := o.putAlone("docs/other", miB)
	contents, firstPacks := map[int][]byte{}, []pack(nil)
	for version, content := 2, random("report", 2*miB); version <= 6; version++ {
		content = fmt.Append(slices.Clone(content), "revision ", version)
		o.write("docs/report", content)
		o.put("docs")
		if contents[version] = content; version == 2 {
			firstPacks = o.packs()
		}
	}
	revisions := o.JSON("versions", "docs/report").Objects()
	equal(t, "the groups", column(revisions, "version", "group", "full"), "[2:1:true 3:1:false 4:2:true 5:2:false 6:3:true]")
	between(t, "the cost of a full version", revisions[2].Int("cost_bytes"), 2*miB, 3*miB)
	between(t, "the cost of a change", revisions[3].Int("cost_bytes"), 1, miB)

	t.Run("share", func(t *testing.T) { shareOneVersion(t, o.in(t), contents) })

	round := o.audits("passed", "--path", "docs/report", "--version", "5")
	has(t, round, "paths", "[docs/report]", "file_versions", 2, "verified_by", "contract", "detection", 1)
	between(t, "the blocks of one group", round.Int("scope_blocks"), 2*miB/audit.BlockSize, 3*miB/audit.BlockSize)
	round = o.audits("passed", "--files", "2", "--samples", "10")
	has(t, round, "paths", "[docs/other docs/report]", "samples", 10)

	t.Log("a lost block of the first group spoils no other")
	o.flip(firstPacks[slices.IndexFunc(firstPacks, func(p pack) bool { return !p.catalog && p.root != other.root })], 3)
	o.audits("failed", "--path", "docs/report", "--version", "3")
	o.audits("passed", "--path", "docs/report", "--version", "4")
	o.Run("cat", "docs/report", "--version", "3").Expect(3)
	o.cats(contents[4], "docs/report", "--version", "4")
}

func shareOneVersion(t *testing.T, o *owner, contents map[int][]byte) {
	shared := o.JSON("share", "docs/report", "--version", "5").Last()
	friend := &owner{Party: testtool.NewParty(t), t: t}
	friend.write("token", []byte(shared.Text("token")+"\r\n"))
	friend.JSON("get", "--token-file", "token", "--to", "got")
	sameBytes(t, "the shared file", string(read(t, friend.path("got/report"))), contents[5])
	friend.cats(contents[4], "--token-file", "token", "--version", "4")
	for _, forbidden := range [][]string{{"--version", "6"}, {"--version", "3"}, {"docs/other"}} {
		refusal := friend.Run(append([]string{"cat", "--token-file", "token"}, forbidden...)...).Expect(1, "token")
		equal(t, "bytes read beyond the token", len(refusal.Stdout), 0)
	}
	absent(t, friend.Home)
	o.JSON("share", "--revoke", shared.Text("id"))
	friend.Run("cat", "--token-file", "token").Expect(1, "revoked")
}

func TestPruneFreesTheProvidersSpace(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := newOwner(t, onGeth(t))
	o.fill("docs/kept", miB)
	o.fill("docs/dropped", 4*miB)
	o.put("docs")
	must(t, os.Remove(o.path("docs/dropped")))
	o.JSON("rm", "docs/dropped")
	o.fill("docs/new", kiB)
	o.put("docs")
	before := diskUse(t, o.stored("packs"))

	o.Run("prune").Expect(2, "--keep-last")
	has(t, o.JSON("prune", "--keep-within", "1d", "--dry-run").Last(), "dropped_versions", "[]")
	plan := o.JSON("prune", "--keep-last", "2", "--dry-run").Last()
	has(t, plan, "dropped_versions", "[1]", "tx", "")
	between(t, "the space that a dry run promises", plan.Int("freed_bytes"), 3*miB, before)
	equal(t, "the space after a dry run", diskUse(t, o.stored("packs")), before)

	pruned := o.JSON("prune", "--keep-last", "2").Last()
	isUpdate(t, pruned, 3)
	between(t, "the space after a prune", diskUse(t, o.stored("packs")), miB, before-4*miB)
	between(t, "freed_bytes", pruned.Int("freed_bytes"), 4*miB, before+64*kiB) // with tags and hashes
	equal(t, "the kept versions", column(o.JSON("versions").Objects(), "version"), "[2 3]")
	o.Run("cat", "docs/dropped", "--version", "1").Expect(1, "version 1", "pruned")
	o.audits("passed")
	o = o.elsewhere()
	o.restores("docs")
	o.cats(read(t, o.path("docs/kept")), "docs/kept", "--version", "2")
}

func TestAProviderThatServesAnOlderVersionIsCaught(t *testing.T) {
	t.Parallel()
	o := newOwner(t, onDevnet(t))
	_, old, _ := o.putAlone("file", 300*kiB)
	o.write("file", random("newer", 300*kiB))
	o.put("file")
	for _, p := range o.packs() {
		if !p.catalog && p.root != old.root {
			write(t, p.path, read(t, old.path))
			write(t, p.tags, read(t, old.tags))
		}
	}
	o.Run("get", "--to", "got").Expect(3, "file", "repair")
	absent(t, o.path("got/file"))
	o.Run("edit", "file", "--at", "1000", "--delete", "1").Expect(3)
	o.audits("failed")
}
