package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// movedTo creates the vault again on a new contract, and names an origin for it.
func (v recordedVault) movedTo(origin common.Address) recordedVault {
	ctx := v.t.Context()
	old, err := v.owner.Vault(ctx, v.id)
	must(err)
	v.node = v.node.WithContract(v.t, 2)
	var signatures [2][]byte
	for i, party := range []**anchor.Client{&v.owner, &v.provider} {
		*party, err = (*party).At(ctx, v.node.Contract)
		must(err)
		signatures[i], err = (*party).Sign(old.Terms)
		must(err)
	}
	_, err = v.owner.Create(ctx, old.Terms, signatures[0], signatures[1])
	must(err)
	_, err = v.owner.SetOrigin(ctx, v.id, origin)
	must(err)
	return v
}

func TestHistoryFollowsAVaultBack(t *testing.T) {
	t.Parallel()
	old := newRecordedVault(t, testchain.New(t).WithContract(t, 1))
	old.round(true)
	round, err := old.owner.Open(t.Context(), anchor.Request{Vault: old.id, Samples: 1, Attested: true})
	must(err)
	_, err = old.owner.Attest(t.Context(), round, anchor.Missed, common.Hash{})
	must(err)
	v, reader := old.movedTo(old.node.Contract), testtool.NewParty(t)
	_, _, err = old.owner.CloseVault(t.Context(), old.id)
	must(err)

	names := strings.NewReplacer(strings.ToLower(old.node.Contract.Hex()), "old", strings.ToLower(v.node.Contract.Hex()), "new")
	for flags, want := range map[string]string{
		"":                       "create:old update:old audit:old audit:old close:old create:new migrate:new",
		"--last 3":               "close:old create:new migrate:new",
		"--last 1 --type update": "update:old",
	} {
		var got []string
		for _, row := range strings.Fields(reader.Run(v.history(strings.Fields("--csv " + flags)...)...).Expect(0).Stdout)[1:] {
			cells := strings.Split(row, ",")
			got = append(got, cells[0]+":"+names.Replace(cells[slices.Index(recordColumns, "contract")]))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q lists %v, want %s", flags, got, want)
		}
	}
	text := reader.Run(v.history("--verify")...).Expect(0).Stdout
	for _, want := range []string{"which the vault has left", "only its opener's claim", "goes on in the next", "checked again here: 1."} {
		if !strings.Contains(text, want) {
			t.Errorf("the history lacks %q:\n%s", want, text)
		}
	}
	if text := reader.Run(v.movedTo(common.Address{1}).history()...).Expect(0).Stdout; !strings.Contains(text, "MAY BE MISSING") {
		t.Errorf("an origin that can't be read gets no remark:\n%s", text)
	}
}
