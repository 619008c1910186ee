"""The least that a Streamlit page with a slider and a labelled heatmap can be. Its link gives the size."""

import numpy as np
import plotly.graph_objects as go
import streamlit as st

shape = int(st.query_params["rows"]), int(st.query_params["columns"])
value = st.sidebar.slider("Voters who must agree (w)", 1, 12, 4)
cells = np.random.default_rng(0).integers(0, 10, shape)
figure = go.Figure(go.Heatmap(z=cells, texttemplate="%{z}" if shape[0] <= 30 else None, showscale=False))
st.plotly_chart(figure.update_layout(title=str(value)), key="figure-heatmap")
