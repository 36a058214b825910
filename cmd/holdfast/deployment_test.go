package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/testtool"
)

func TestARememberedContractAndShortIDs(t *testing.T) {
	t.Parallel()
	operator, owner, stranger := testtool.NewParty(t), testtool.NewParty(t), testtool.NewParty(t)
	_, ready := operator.Serve("devnet", "--listen", "0")
	rpc := ready.Text("url")
	deploy := func(p *testtool.Party, remembered string, flags ...string) string {
		t.Helper()
		record := p.JSON(append([]string{"deploy", "--rpc", rpc}, flags...)...).Last()
		if record.Text("remembered") != remembered {
			t.Errorf("got %v", record)
		}
		return record.Text("contract")
	}
	deploy(operator, "true")
	contract := deploy(operator, "true", "--repoint")
	deploy(operator, "false")
	_, ready = operator.Serve("provider", "--listen", "0")
	id := owner.JSON("init", "--rpc", rpc, "--contract", contract, "--provider", ready.Text("url")).Last().Text("vault")
	deploy(owner, "false")

	key := filepath.Join(stranger.Dir, "key")
	must(os.WriteFile(key, []byte(owner.Run("key", "export").Stdout), 0o600))
	chain := []string{"--rpc", rpc, "--contract", contract}
	for _, result := range []testtool.Result{
		owner.JSON("status", "--vault", id[:10]),
		operator.JSON("history", "--vault", id[:13]),
		stranger.JSON(append(chain, "history", "--vault", id[:10])...),
		stranger.JSON(append(chain, "recover", "--key-file", key, "--vault", id[:10])...),
	} {
		if !strings.Contains(result.Stdout, id) {
			t.Errorf("want vault %s from %s", id, result)
		}
	}
	owner.Run("history", "--vault", "0x00000000").Expect(exitUsage, "no vault whose id starts")
}
