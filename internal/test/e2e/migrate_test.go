package e2e

import (
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// serveToo deploys the newest contract, and restarts the providers with both, as a list in the environment.
func serveToo(t *testing.T, providers ...*provider) chain {
	old := providers[0].chain
	next := chain{old.rpc, testtool.NewParty(t).JSON("deploy", "--rpc", old.rpc).Last().Text("contract")}
	for _, p := range providers {
		p.stop()
		p.party.Env = []string{"HOLDFAST_RPC=" + old.rpc, "HOLDFAST_CONTRACT=" + old.contract + "," + next.contract}
		p.process, _ = p.party.Serve("provider", "--store", p.store, "--listen", strings.TrimPrefix(p.url, "http://"))
	}
	return next
}

func TestMigrateFromAHomeWhoseOwnReplicaWasRemoved(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	old := newDevnet(t)
	first, second := newProvider(t, old), newProvider(t, old)
	o := newOwner(t, first)
	write(t, o.path("thesis"), random("thesis", 100*kiB))
	o.put("thesis")
	other, added := o.elsewhere(), o.JSON("replica", "add", second.url).Last().Text("vault")
	o.JSON("replica", "remove", first.url)
	o.Run("migrate", "--to-contract", testtool.NewParty(t).JSON("deploy", "--rpc", old.rpc).Last().Text("contract")).Expect(1, "does not serve")
	o.Run("migrate", "--to-contract", o.address).Expect(1, "no Holdfast contract")

	next := serveToo(t, second)
	moved := o.JSON("migrate", "--to-contract", next.contract).Last()
	has(t, moved, "vault", added)
	matches(t, "the contract", moved.Text("contract"), "(?i)"+next.contract)
	matches(t, "the transaction", moved.Text("tx"), hashPattern)
	other.JSON("migrate", "--to-contract", next.contract)
	first.stop()
	for _, home := range []*owner{o, other} {
		home.restores("thesis")
		home.audits("passed")
	}
	equal(t, "the provider's checks of contracts", len(where(second.party.JSON("doctor").Objects(), "check", "contract")), 2)
	second.party.JSON("provider", "close", added)
	o.Run("put", "thesis").Expect(1, "notice")
}

func TestMigrateInPlaceVaultAndNotALoss(t *testing.T) {
	testtool.SkipUnlessLong(t)
	t.Parallel()
	o := testtool.NewParty(t)
	object := o.Dir + "/archive/object"
	write(t, object, random("object", 200*kiB))
	o.JSON("up", "--once", "--in-place", "archive")
	o.Run("lock", "1d").Expect(2, "does not apply to an in-place vault")
	contract := o.JSON("deploy").Last().Text("contract")
	write(t, object, random("rot", 200*kiB))
	o.Run("audit").Expect(3)
	o.Run("migrate", "--to-contract", contract).Expect(3, "nothing was moved")
	write(t, object, random("object", 200*kiB))
	o.JSON("audit", "--full")
	o.JSON("migrate", "--to-contract", contract)
	write(t, o.Dir+"/archive/later", random("later", kiB))
	o.JSON("scan")
	has(t, o.JSON("audit").Last(), "outcome", "passed", "round", 1)
	equal(t, "the versions", column(o.JSON("versions").Objects(), "version"), []string{"1", "2"})
}
