package anchor_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

func TestTheDocsReadTheHistoryWithCast(t *testing.T) {
	t.Parallel()
	cast, chain := testchain.Foundry(t, "cast"), testchain.Shared(t)
	d := newVault(t, chain.Node)
	d.pass()
	ok(t, second(d.owner.Attest(d.ctx, d.openAttested(), anchor.Failed, randomHash())))
	_, errs := d.provider.AnswerBatch(d.ctx, []anchor.Answer{{Round: d.open()}, d.honest(d.open())})
	ok(t, errors.Join(errs...))
	want := ""
	for _, r := range d.history(anchor.Query{Types: []anchor.RecordType{anchor.RecordAudit}}) {
		want = fmt.Sprintf("round %d %s %s %d\n", r.Round, r.Outcome, r.VerifiedBy, r.EndTime.Unix()) + want
	}

	page := must(os.ReadFile(filepath.Join(testtool.Root(t), "docs", "reference", "contract.md")))
	scripts := regexp.MustCompile("(?s)```bash\n(.*?)```").FindAllSubmatch(page, -1)
	run := func(script []byte) string {
		cmd := exec.Command("bash", "-c", string(script))
		cmd.Dir = t.TempDir()
		cmd.Env = []string{
			"PATH=" + filepath.Dir(cast), "HOME=" + cmd.Dir,
			"ETH_RPC_URL=" + chain.URL, "CONTRACT=" + chain.Contract.Hex(), "VAULT=" + d.id.Hex(),
		}
		return testtool.Start(t, cmd).Wait().Expect(0).Stdout
	}
	equal(t, "the outcomes", run(scripts[0][1]), want)
	equal(t, "the events listed", strings.Count(run(scripts[1][1]), "transactionHash"), 4)
}
