package provider

import (
	"context"
	"net/http"
	"strings"
	"time"

	"github.com/holdfast-audit/holdfast/internal/api"
	"github.com/holdfast-audit/holdfast/storage"
)

type health struct {
	OK      bool   `json:"ok"`
	Problem string `json:"problem,omitempty"`
	// Causes are the problems' names, as in the metrics.
	Causes []string `json:"causes,omitempty"`
}

func (m *monitor) serveReadiness(w http.ResponseWriter, r *http.Request) {
	var names, texts []string
	for _, p := range m.check(context.WithoutCancel(r.Context())) {
		names, texts = append(names, p.name), append(texts, p.text)
	}
	if len(names) == 0 {
		writeJSON(w, http.StatusOK, health{OK: true})
	} else {
		writeJSON(w, http.StatusServiceUnavailable, health{Problem: strings.Join(texts, "; "), Causes: names})
	}
}

func (s *Server) info() api.Info {
	limits, domain := s.config.Limits, s.chain.Domain()
	return api.Info{
		Version: api.Version, Provider: s.address, ChainID: domain.ChainID, Contract: domain.Contract,
		Session: s.nonces.Session(), Time: time.Now().Unix(),
		Limits: api.Limits{
			MinWindowSeconds:   uint64(limits.MinWindow.Seconds()),
			MinIntervalSeconds: uint64(limits.MinInterval.Seconds()),
			MaxNoticeSeconds:   uint64(limits.MaxNotice.Seconds()),
			MaxSamples:         uint64(limits.MaxSamples),
			GraceSeconds:       uint64(s.config.Grace.Seconds()),
			RequestsPerSecond:  uint64(limits.RequestsPerSecond),
			MaxPackBlocks:      storage.MaxPackBlocks,
			MaxPacks:           api.MaxPacks,
			MaxGrantBytes:      api.MaxGrantBytes,
		},
	}
}
