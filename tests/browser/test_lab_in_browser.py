"""The workbook as a student meets it."""

import nbformat
from lab_page import drag, expect, menu, open_notebook, run_all, widget


def test_browser_opens_on_the_start_page_and_needs_the_token(page, lab):
    assert lab.url.startswith("http://127.0.0.1:") and len(lab.token) > 20
    assert page.request.get(f"{lab.url}api/contents").status == 403
    page.goto(f"{lab.url}?token={lab.token}")
    expect(page.get_by_role("heading", name="Start here")).to_be_visible()
    expect(page.locator('img[alt^="A person"]')).to_be_attached()


def test_browser_drags_a_load_answers_a_problem_saves_and_reopens(page, lab):
    open_notebook(page, lab, "00-start-here")
    run_all(page)
    plank = widget(page, "Position, m")
    drag(page, plank, "x", 2)
    # 800 N at 3 m on a span of 4 m: the support B carries F a / l.
    expect(plank).to_contain_text(f"The support B pushes up with {800 * 3 // 4} N")
    expect(plank.locator("svg text").get_by_text("600 N", exact=True)).to_be_visible()
    plank.get_by_role("slider").first.press("ArrowLeft")
    expect(plank).to_contain_text("The support B pushes up with 550 N")

    problem = widget(page, "A box on a plank")
    weight = problem.locator("svg text").filter(has_text="00 N").first.text_content().split()[0]
    for typed, reply in ((f"-{weight}/2", "the sign is not"), (f"{weight}/2", "Right")):
        problem.get_by_role("textbox").first.fill(typed)
        problem.get_by_role("textbox").first.press("Enter")
        expect(problem).to_contain_text(reply)

    with page.expect_response(lambda response: response.request.method == "PUT" and "api/contents" in response.url):
        menu(page, "File", "Save Notebook")
    saved = nbformat.read(lab.folder / "notebooks/00-start-here.ipynb", 4)
    assert "version" in saved.metadata.language_info and "widget-view" not in str(saved.cells)
    headers = {"Authorization": f"token {lab.token}"}
    for session in page.request.get(f"{lab.url}api/sessions", headers=headers).json():
        page.request.delete(f"{lab.url}api/sessions/{session['id']}", headers=headers)
    open_notebook(page, lab, "00-start-here")
    picture = page.locator('img[alt^="A person"]')
    expect(picture).to_be_attached()
    assert picture.evaluate("image => image.naturalWidth") > 400
    expect(page.get_by_text("model not found")).to_have_count(0)


def test_browser_clicks_a_bar_away_and_sees_the_mechanism(page, lab):
    open_notebook(page, lab, "01c-stability")
    run_all(page)
    truss = widget(page, "Roller at B")
    expect(truss).to_contain_text("statically determinate")
    truss.locator('[data-handle="CE"]').click()
    expect(truss).to_contain_text("is a mechanism")
    expect(truss.locator("animate").first).to_be_attached()
    two_bars = widget(page, "Sag of C")
    two_bars.get_by_role("button", name="Hide").click()
    two_bars.get_by_role("button", name="Reveal").click()
    drag(page, two_bars, "sag", 0, 1)
    expect(two_bars).to_contain_text("instantaneously unstable")
