package main

import (
	"bytes"
	"encoding/csv"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/audit"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testchain"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// recordedVault is a vault of one empty block, on a chain that the binary runs.
type recordedVault struct {
	t               *testing.T
	node            testchain.Node
	id              common.Hash
	owner, provider *anchor.Client
	prove           func(anchor.Round) anchor.Answer
}

func newRecordedVault(t *testing.T, node testchain.Node) recordedVault {
	v := recordedVault{t: t, node: node, owner: node.Client(t, testchain.Key()), provider: node.Client(t, testchain.Key())}
	v.id = anchor.VaultID(v.owner.Address(), common.Hash{})
	secret, err := audit.NewSecret(audit.Compact, [32]byte{1}, v.id)
	must(err)
	extent, _, tags, err := secret.NewTagger().Tag(make([]byte, audit.BlockSize))
	must(err)
	prover, err := audit.NewProver(audit.Compact, v.id, secret.PublicKey(), secret.Params())
	must(err)
	extents := audit.Extents{extent}
	v.prove = func(round anchor.Round) anchor.Answer {
		challenge, err := round.Challenge()
		must(err)
		proof, err := prover.Prove(t.Context(), challenge, extents, func(_ int, block, tag []byte) error {
			clear(block)
			copy(tag, tags)
			return nil
		})
		must(err)
		return anchor.Answer{Round: round, Key: secret.PublicKey(), Extents: extents.Bytes(), Proof: proof}
	}
	sign := func(c *anchor.Client, m anchor.Message) []byte {
		signature, err := c.Sign(m)
		must(err)
		return signature
	}
	terms := anchor.Terms{Owner: v.owner.Address(), Provider: v.provider.Address(), Scheme: 1, Key: secret.PublicKey(), Window: time.Hour, MaxSamples: 1}
	_, err = v.owner.Create(t.Context(), terms, sign(v.owner, terms), sign(v.provider, terms))
	must(err)
	m := anchor.Command{
		Vault: v.id, Seq: 1, Previous: terms.State(), Kind: anchor.KindPut, Version: 1, CatalogRoot: common.Hash{0xca},
		ExtentsHash: extents.Hash(), Blocks: 1, Expiry: time.Now().Add(time.Hour),
	}
	_, err = v.owner.Update(t.Context(), m, sign(v.owner, m), sign(v.provider, m))
	must(err)
	return v
}

func (v recordedVault) round(pass bool) anchor.Answer {
	round, err := v.owner.Open(v.t.Context(), anchor.Request{Vault: v.id, Samples: 1})
	must(err)
	answer := anchor.Answer{Round: round}
	if pass {
		answer = v.prove(round)
	}
	_, err = v.provider.Answer(v.t.Context(), answer)
	must(err)
	return answer
}

func (v recordedVault) history(flags ...string) []string {
	return append([]string{"history", "--rpc", v.node.URL, "--contract", strings.ToLower(v.node.Contract.Hex()), "--vault", v.id.Hex()}, flags...)
}

func TestDevnetDeployAndHistory(t *testing.T) {
	t.Parallel()
	operator, dir := testtool.NewParty(t), t.TempDir()
	chain, ready := operator.Serve("devnet", "--listen", "0", "--data", dir)
	address := strings.TrimPrefix(ready.Text("url"), "http://")
	operator.Run("devnet", "--listen", address).Expect(exitFailure, "another port")
	contract := operator.JSON("deploy", "--rpc", address).Expect(0).Last().Text("contract")
	v := newRecordedVault(t, testchain.Node{URL: ready.Text("url"), Contract: common.HexToAddress(contract)})
	passed := v.round(true)
	v.round(false)
	chain.Kill()
	chain, _ = operator.Serve("devnet", "--listen", address, "--data", dir)

	t.Run("formats", func(t *testing.T) { testHistoryFormats(t, v) })
	t.Run("mistakes", func(t *testing.T) { testHistoryMistakes(t, v) })
	t.Run("a forged proof", func(t *testing.T) { testHistoryOfAForgedProof(t, v, passed) })

	follower := testtool.NewParty(t).Start(v.history("--json", "--follow", "--last", "1")...)
	follower.WaitFor("outcome", "failed")
	v.round(true)
	if round := follower.WaitFor("outcome", "passed").Int("round"); round != 3 {
		t.Errorf("--follow printed round %d as the next that passed", round)
	}
	follower.Stop().Expect(0)
	chain.Stop().Expect(0)
}

func testHistoryFormats(t *testing.T, v recordedVault) {
	reader := testtool.NewParty(t)
	prints := func(args []string, phrases ...string) {
		t.Helper()
		result := reader.Run(args...).Expect(0)
		for _, phrase := range phrases {
			if !strings.Contains(result.Stdout, phrase) {
				t.Errorf("want %q from %s", phrase, result)
			}
		}
	}
	prints(v.history("--verify"), "version 1, put", "round 1 passed", "round 2 FAILED", "conceded", "checked again here: 1")
	records := reader.JSON(v.history("--since", "1h")...).Expect(0).Objects()
	if len(records) != 4 || records[1].Text("root") != (common.Hash{0xca}).Hex() || records[2].Text("verified_by") != "contract" ||
		records[2].Int("gas") <= records[2].Int("proof_gas") {
		t.Errorf("--json gave %v", records)
	}
	rows, err := csv.NewReader(strings.NewReader(reader.Run(v.history("--csv", "--outcome", "Failed,missed")...).Expect(0).Stdout)).ReadAll()
	if err != nil || len(rows) != 2 || rows[1][slices.Index(rows[0], "round")] != "2" {
		t.Errorf("--csv gave %q, %v", rows, err)
	}
	prints(v.history("--csv", "--type", "close"), "type,vault,time")
	if entries, _ := os.ReadDir(reader.Home); len(entries) != 0 {
		t.Errorf("reading left %v in the home", entries)
	}
	reader.Env = []string{"HOLDFAST_RPC=" + v.node.URL, "HOLDFAST_CONTRACT=" + v.node.Contract.Hex(), "HOLDFAST_VAULT=" + v.id.Hex()}
	prints([]string{"history", "--until", "2001"}, "No record matches")
}

func testHistoryMistakes(t *testing.T, v recordedVault) {
	reader := testtool.NewParty(t)
	reader.Run("history").Expect(exitUsage, "--vault")
	reader.Run(v.history("--since", "soon")...).Expect(exitUsage, "not a time")
	reader.Run(v.history("--outcome", "lost")...).Expect(exitUsage, "passed, failed")
	reader.Run(v.history("--csv", "--json")...).Expect(exitUsage, "not both")
	reader.Run(v.history("--follow", "--until", "now")...).Expect(exitUsage)
	reader.Run(v.history("--contract", "0x12")...).Expect(exitUsage, "40 hexadecimal digits")
	reader.Run(v.history("--contract", v.owner.Address().Hex())...).Expect(exitFailure, "no Holdfast contract")
	reader.Run(v.history("--vault", common.Hash{1}.Hex())...).Expect(exitFailure, "no such vault")
	reader.Run(v.history("--chain-id", "1")...).Expect(exitFailure, "wrong chain")
	reader.Run("deploy", "--rpc", v.node.URL, "--max-fee", "lots").Expect(exitUsage, "gwei")
}

func testHistoryOfAForgedProof(t *testing.T, v recordedVault, passed anchor.Answer) {
	target, err := url.Parse(v.node.URL)
	must(err)
	liar, point := httputil.NewSingleHostReverseProxy(target), []byte(common.Bytes2Hex(passed.Proof[:128]))
	liar.ModifyResponse = func(response *http.Response) error {
		body, err := io.ReadAll(response.Body)
		response.Body = io.NopCloser(bytes.NewReader(bytes.ReplaceAll(body, point, bytes.Repeat([]byte("0"), len(point)))))
		return err
	}
	server := httptest.NewServer(liar)
	defer server.Close()
	testtool.NewParty(t).Run(v.history("--rpc", server.URL, "--verify")...).Expect(exitIntegrity, "rounds [1]")
}
